package dev.reliability.core.internal.logic;

import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Group;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Splits a block diagram into modules: parts that share no component with the rest, and so are independent of it. Only
 * what is tied together by shared components then needs a binary decision diagram.
 *
 * <p>The leaves of the diagram are numbered from left to right. A block is a module if no component in it is used
 * outside its own range of numbers. A group of copies is one leaf, and its inside is numbered on its own.
 */
final class ModularDecomposition {
    /** A component, if it has no gate; otherwise a gate over earlier modules. */
    record Module(int component, @Nullable Gate gate, List<Integer> inputs) {}

    /**
     * A block with its place among the leaves.
     *
     * @param from the number of its first leaf
     * @param to the number after its last
     * @param firstUse the first leaf anywhere that uses one of its components
     * @param lastUse the last such leaf
     */
    private record Span(Block block, List<Span> members, int from, int to, int firstUse, int lastUse) {
        boolean independent() {
            return firstUse >= from && lastUse < to;
        }
    }

    private final Map<String, Integer> components = new HashMap<>();
    private final List<Module> modules = new ArrayList<>();

    private ModularDecomposition() {}

    /** Returns the modules, each after its inputs; the last is the system. */
    static List<Module> of(SystemModel model) {
        ModularDecomposition decomposition = new ModularDecomposition();
        model.components().forEach(c -> decomposition.components.put(c.name(), decomposition.components.size()));
        decomposition.scope(model.structure());
        return decomposition.modules;
    }

    /** Decomposes the whole system or one copy, and returns the index of its module. */
    private int scope(Block block) {
        Map<String, int[]> uses = new HashMap<>();
        findUses(block, 0, uses);
        return module(span(block, 0, uses));
    }

    /** Notes the first and the last leaf of each component, and returns the number after the block's last leaf. */
    private static int findUses(Block block, int from, Map<String, int[]> uses) {
        if (block instanceof Component component) {
            uses.computeIfAbsent(component.name(), name -> new int[] {from, from})[1] = from;
        } else if (block instanceof Group group && !group.isCopies()) {
            int next = from;
            for (Block member : group.members()) {
                next = findUses(member, next, uses);
            }
            return next;
        }
        return from + 1;
    }

    private static Span span(Block block, int from, Map<String, int[]> uses) {
        if (block instanceof Component component) {
            int[] use = Objects.requireNonNull(uses.get(component.name()));
            return new Span(block, List.of(), from, from + 1, use[0], use[1]);
        }
        Group group = (Group) block;
        if (group.isCopies()) {
            return new Span(block, List.of(), from, from + 1, from, from);
        }
        List<Span> members = new ArrayList<>();
        int next = from;
        int first = from;
        int last = from;
        for (Block member : group.members()) {
            Span span = span(member, next, uses);
            members.add(span);
            next = span.to();
            first = Math.min(first, span.firstUse());
            last = Math.max(last, span.lastUse());
        }
        return new Span(block, members, from, next, first, last);
    }

    private int module(Span span) {
        if (span.block() instanceof Component component) {
            return add(new Module(Objects.requireNonNull(components.get(component.name())), null, List.of()));
        }
        Group group = (Group) span.block();
        if (group.isCopies()) {
            return add(new Module(
                    -1,
                    new BinomialGate(group.required(), group.size()),
                    List.of(scope(group.members().get(0)))));
        }
        List<Integer> inputs = new ArrayList<>();
        if (span.members().stream().allMatch(Span::independent)) {
            for (Span member : span.members()) {
                inputs.add(module(member));
            }
            return add(new Module(-1, new KOutOfNGate(group.required(), group.size()), inputs));
        }
        BddBuilder.Term term = threshold(span, inputs, new HashMap<>());
        return add(new Module(-1, BddBuilder.build(term, inputs.size()), inputs));
    }

    /** Returns the k-of-n formula of a group with shared components, and adds the modules that are its inputs. */
    private BddBuilder.Term threshold(Span span, List<Integer> inputs, Map<Integer, Integer> inputByFirstUse) {
        List<BddBuilder.Term> terms = new ArrayList<>();
        for (Span member : span.members()) {
            if (member.independent() || member.members().isEmpty()) {
                Integer input = inputByFirstUse.get(member.firstUse());
                if (input == null) {
                    input = inputs.size();
                    inputByFirstUse.put(member.firstUse(), input);
                    inputs.add(module(member));
                }
                terms.add(new BddBuilder.Term(input, 0, List.of()));
            } else {
                terms.add(threshold(member, inputs, inputByFirstUse));
            }
        }
        return new BddBuilder.Term(-1, ((Group) span.block()).required(), terms);
    }

    private int add(Module module) {
        modules.add(module);
        return modules.size() - 1;
    }
}
