package dev.reliability.sim;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.Symmetry;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.WhileDown;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The Markov chain of a small system of repaired exponential units, with identical copies lumped. State 0 is all new. */
record LumpedChain(List<List<Jump>> rows, BitSet down) {
    private static final int MOST_STATES = 1 << 12;
    private static final int MOST_UNITS = 128;

    /** A failure or a repair of one of a component's units. */
    record Jump(int target, int component, boolean fails, double rate) {}

    /** Returns the chain, if the system has one and it is small. */
    static Optional<LumpedChain> of(Plant plant) {
        if (!plant.plain
                || plant.units > MOST_UNITS
                || !plant.model.components().stream().allMatch(LumpedChain::isExponential)) {
            return Optional.empty();
        }
        Symmetry symmetry = new Symmetry(plant.units, plant.layout.copies());
        return symmetry.count(unit -> 2) > MOST_STATES ? Optional.empty() : Optional.of(explore(plant, symmetry));
    }

    private static boolean isExponential(Component component) {
        return component.life() instanceof Exponential
                && component.repair().filter(Exponential.class::isInstance).isPresent();
    }

    private static LumpedChain explore(Plant plant, Symmetry symmetry) {
        List<int[]> states = new ArrayList<>();
        Map<BitSet, Integer> numbers = new HashMap<>();
        ToIntFunction<int[]> number = state -> numbers.computeIfAbsent(failedUnits(state), key -> {
            states.add(state);
            return states.size() - 1;
        });
        int start = number.applyAsInt(new int[plant.units]);
        List<List<Jump>> rows = new ArrayList<>();
        BitSet down = new BitSet();
        GateCounters gates = new GateCounters(plant.wiring);
        for (int index = start; index < states.size(); index++) {
            int[] state = states.get(index);
            gates.reset();
            failedUnits(state).stream().forEach(unit -> gates.apply(unit, -1));
            down.set(index, !gates.isUp());
            boolean ageing = gates.isUp() || plant.model.whileDown() == WhileDown.RUNNING;
            int[] weights = symmetry.weights(state);
            List<Jump> row = new ArrayList<>();
            for (int unit = 0; unit < plant.units; unit++) {
                boolean works = state[unit] == 0;
                if (weights[unit] > 0 && (ageing || !works)) {
                    Component component = plant.layout.component(unit);
                    Exponential time = (Exponential)
                            (works ? component.life() : component.repair().orElseThrow());
                    int[] next = state.clone();
                    next[unit] ^= 1;
                    symmetry.sort(next);
                    row.add(new Jump(
                            number.applyAsInt(next), plant.componentOf[unit], works, weights[unit] * time.rate()));
                }
            }
            rows.add(row);
        }
        return new LumpedChain(rows, down);
    }

    private static BitSet failedUnits(int[] state) {
        BitSet failed = new BitSet();
        for (int unit = 0; unit < state.length; unit++) {
            failed.set(unit, state[unit] == 1);
        }
        return failed;
    }
}
