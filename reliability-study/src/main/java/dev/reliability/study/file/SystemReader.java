package dev.reliability.study.file;

import dev.reliability.core.internal.Words;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Fleet;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code kind: system}. */
final class SystemReader {
    static final List<String> KEYS = List.of("components", "structure", "while-down", "horizon", "times");
    private static final List<String> BLOCKS = List.of("series", "parallel", "k-of-n", "fleet");

    /** How the machines of a fleet are built. */
    enum Build {
        TRADITIONAL,
        MODULAR
    }

    private final Map<String, Component> components = new LinkedHashMap<>();
    private final @Nullable Build forcedBuild;
    private boolean hasFleet;

    private SystemReader(@Nullable Build forcedBuild) {
        this.forcedBuild = forcedBuild;
    }

    /** Reads the system; with a build, every fleet in it is built that way. */
    static SystemModel read(Node root, @Nullable Build build) {
        SystemReader reader = new SystemReader(build);
        for (Node node : root.get("components").entries()) {
            reader.components.put(node.name, node.build(() -> component(node)));
        }
        Node structure = root.get("structure");
        SystemModel model = SystemModel.of(reader.block(structure));
        if (build != null && !reader.hasFleet) {
            throw structure.fault(
                    "the structure has no fleet whose builds could be compared; add one, or name a second model");
        }
        model.components().forEach(used -> reader.components.remove(used.name()));
        if (!reader.components.isEmpty()) {
            root.context.remarks.warn("These components are not in the structure and play no part: "
                    + Words.list(reader.components.keySet()) + ".");
        }
        return root.apply("while-down", model, (before, rule) -> before.whileDown(rule.choice(WhileDown.class)));
    }

    private static Component component(Node node) {
        if (node.keys("life", "repair", "line").has("line")) {
            return LineReader.reduced(node.oneOf(List.of("line"))).asComponent(node.name);
        }
        Component component =
                Component.named(node.name).life(DistributionReader.read(node.get("life"), node.name + " life"));
        return node.apply(
                "repair",
                component,
                (before, time) -> before.repair(DistributionReader.read(time, node.name + " repair")));
    }

    // Loops rather than streams here keep the stack shallow for deep structures.
    private Block block(Node holder) {
        if (holder.isText()) {
            return holder.lookUp("component", components);
        }
        Node node = holder.oneOf(BLOCKS);
        if (node.name.equals("fleet")) {
            return fleet(node.keys("k", "copies", "of", "build"));
        }
        boolean needsK = node.name.equals("k-of-n");
        if (needsK || !node.isList()) {
            node.keys(needsK ? List.of("k", "copies", "of") : List.of("copies", "of"));
        }
        boolean series = node.name.equals("series");
        int k = needsK ? node.get("k").whole() : 1;
        if (node.isMap() && (node.has("copies") || !node.get("of").isList())) {
            int copies = node.get("copies").whole();
            if (node.get("of").isList()) {
                throw node.get("of").fault("with copies, 'of' is one block, such as {series: [a, b]}, not a list");
            }
            Block of = block(node.get("of"));
            return node.build(() -> series ? Block.series(copies, of) : Block.kOfN(k, copies, of));
        }
        Block[] members = blocks(node.isList() ? node : node.get("of"));
        return node.build(() -> series ? Block.series(members) : Block.kOfN(k, members));
    }

    private Block[] blocks(Node list) {
        List<Block> members = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (Node item : list.items()) {
            members.add(block(item));
            if (item.isText() && !named.add(item.text())) {
                item.warn(Words.quote(item.text())
                        + " is listed twice, so it is one shared component; for separate ones use copies.");
            }
        }
        return members.toArray(Block[]::new);
    }

    private Block fleet(Node node) {
        hasFleet = true;
        Block[] units = blocks(node.get("of"));
        Fleet fleet = node.build(
                () -> Fleet.of(node.get("k").whole(), node.get("copies").whole(), units));
        Build written =
                node.find("build").map(build -> build.choice(Build.class)).orElse(Build.TRADITIONAL);
        return (forcedBuild != null ? forcedBuild : written) == Build.MODULAR ? fleet.modular() : fleet.traditional();
    }
}
