package dev.reliability.core.internal.logic;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.structure.UnitLayout;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The minimal cut sets of a system, from those of its independent modules. */
public final class CutSets {
    private static final int MOST_SETS = 100_000;
    private static final long MOST_ENTRIES = 10_000_000;

    private CutSets() {}

    public static List<List<String>> of(SystemModel model, int largest) {
        UnitLayout layout = new UnitLayout(model);
        SystemModel written = writtenOut(layout);
        List<List<List<Integer>>> byModule = new ArrayList<>();
        for (ModularDecomposition.Module module : ModularDecomposition.of(written)) {
            Gate gate = module.gate();
            if (gate == null) {
                int unit = Integer.parseInt(
                        written.components().get(module.component()).name());
                byModule.add(List.of(List.of(unit)));
            } else {
                byModule.add(
                        cuts(gate, module.inputs().stream().map(byModule::get).toList(), largest));
            }
        }
        return byModule.get(byModule.size() - 1).stream()
                .map(cut -> cut.stream().mapToInt(unit -> unit).sorted().toArray())
                .sorted(Comparator.<int[]>comparingInt(cut -> cut.length).thenComparing(Arrays::compare))
                .map(cut -> Arrays.stream(cut).mapToObj(layout::name).toList())
                .toList();
    }

    /** Returns the same structure without copies, with each unit named by its index. */
    private static SystemModel writtenOut(UnitLayout layout) {
        List<Block> gates = new ArrayList<>();
        for (UnitLayout.Gate gate : layout.gates()) {
            Block[] members = gate.inputs().stream()
                    .map(input -> input < 0
                            ? gates.get(~input)
                            : Component.named(input.toString())
                                    .life(layout.component(input).life()))
                    .toArray(Block[]::new);
            gates.add(Block.kOfN(gate.group().required(), members));
        }
        return SystemModel.of(gates.get(gates.size() - 1));
    }

    /**
     * Returns a gate's cut sets of units: in each of its cut sets of inputs, every input is replaced by one of its own.
     */
    private static List<List<Integer>> cuts(Gate gate, List<List<List<Integer>>> ofInputs, int largest) {
        int[] smallest = ofInputs.stream()
                .mapToInt(cuts -> cuts.stream().mapToInt(List::size).min().orElse(largest + 1))
                .toArray();
        List<List<Integer>> all = new ArrayList<>();
        gate.minimalCutSets(smallest, largest, failed -> {
            Checks.notInterrupted();
            List<List<Integer>> partial = List.of(List.of());
            // Room must stay for the smallest cut set of each input that is still to come.
            int reserved = failed.stream().mapToInt(input -> smallest[input]).sum();
            for (int input : failed) {
                reserved -= smallest[input];
                partial = product(partial, ofInputs.get(input), largest - reserved);
            }
            all.addAll(partial);
            requireRoom(all.size(), (long) all.size() * failed.size());
        });
        return all;
    }

    /** Returns each union of a set from the left and one from the right that is small enough. */
    private static List<List<Integer>> product(List<List<Integer>> left, List<List<Integer>> right, int largest) {
        List<List<Integer>> joined = new ArrayList<>();
        for (List<Integer> first : left) {
            for (List<Integer> second : right) {
                if (first.size() + second.size() <= largest) {
                    List<Integer> both = new ArrayList<>(first);
                    both.addAll(second);
                    joined.add(both);
                    requireRoom(joined.size(), (long) joined.size() * both.size());
                }
            }
        }
        return joined;
    }

    static void requireRoom(int sets, long entries) {
        if (sets > MOST_SETS || entries > MOST_ENTRIES) {
            throw new NoAnswerException("there are too many minimal cut sets to list (more than " + MOST_SETS
                    + " sets or " + MOST_ENTRIES + " entries); ask for smaller ones only");
        }
    }
}
