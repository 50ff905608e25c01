package dev.reliability.sim;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.Symmetry;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.WhileDown;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The lumped Markov chain of a small system of exponential units, as one alias table for each state. Immutable.
 */
@SuppressWarnings("serial")
final class JumpTable implements Serializable {
    private static final int MOST_STATES = 1 << 12;
    private static final int MOST_UNITS = 128;
    private static final int MOST_COLUMNS = 32;

    static final int STATE_BITS = 12;
    static final int STATE_MASK = (1 << STATE_BITS) - 1;
    static final int EVENT_MASK = 0xFF;
    static final int CHANGE_SHIFT = 8;

    final int columns;

    /**
     * For each column a threshold, its own next state and that of its alias. A draw of 63 bits below the whole entry
     * takes the column's own jump. One entry holds all that the next step waits for.
     */
    final long[] entries;

    /** For the alias and then the own jump of each column: the event, and above it whether the system changes. */
    final short[] events;

    /** The mean stay in each state, at the state's number. */
    final double[] meanStays;

    private record Jump(int target, int event, double rate) {}

    private JumpTable(List<List<Jump>> rows, BitSet down, int columns) {
        this.columns = columns;
        entries = new long[rows.size() * columns];
        events = new short[2 * entries.length];
        meanStays = rows.stream()
                .mapToDouble(row -> 1 / row.stream().mapToDouble(Jump::rate).sum())
                .toArray();
        for (int state = 0; state < rows.size(); state++) {
            double[] shares = new double[columns];
            int[] packed = new int[columns];
            for (int i = 0; i < rows.get(state).size(); i++) {
                Jump jump = rows.get(state).get(i);
                int changes = down.get(state) == down.get(jump.target()) ? 0 : 1;
                shares[i] = jump.rate() * meanStays[state] * columns;
                packed[i] = (jump.target() << Short.SIZE) | (changes << CHANGE_SHIFT) | jump.event();
            }
            fillColumns(state * columns, shares, packed);
        }
    }

    /** Returns the table, if every unit is exponential and repaired and the chain is small enough to stay in cache. */
    static Optional<JumpTable> of(Plant plant) {
        if (!plant.plain
                || plant.units > MOST_UNITS
                || !plant.model.components().stream().allMatch(JumpTable::isExponential)) {
            return Optional.empty();
        }
        Symmetry symmetry = new Symmetry(plant.units, plant.layout.copies());
        return symmetry.count(unit -> 2) > MOST_STATES ? Optional.empty() : explore(plant, symmetry);
    }

    private static boolean isExponential(Component component) {
        return component.life() instanceof Exponential
                && component.repair().filter(Exponential.class::isInstance).isPresent();
    }

    private static Optional<JumpTable> explore(Plant plant, Symmetry symmetry) {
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
                if (weights[unit] > 0 && (ageing || state[unit] == 1)) {
                    Component component = plant.layout.component(unit);
                    Exponential time = (Exponential)
                            (state[unit] == 0
                                    ? component.life()
                                    : component.repair().orElseThrow());
                    int[] next = state.clone();
                    next[unit] ^= 1;
                    symmetry.sort(next);
                    row.add(new Jump(number.applyAsInt(next), 2 * unit + 1 - state[unit], weights[unit] * time.rate()));
                }
            }
            rows.add(row);
        }
        int columns = Integer.highestOneBit(
                2 * rows.stream().mapToInt(List::size).max().orElseThrow() - 1);
        return columns > MOST_COLUMNS ? Optional.empty() : Optional.of(new JumpTable(rows, down, columns));
    }

    private static BitSet failedUnits(int[] state) {
        BitSet failed = new BitSet();
        for (int unit = 0; unit < state.length; unit++) {
            failed.set(unit, state[unit] == 1);
        }
        return failed;
    }

    /** Walker's method: the smallest share left is topped up from the largest. */
    private void fillColumns(int first, double[] shares, int[] packed) {
        long open = (1L << columns) - 1;
        while (open != 0) {
            int small = Long.numberOfTrailingZeros(open);
            int large = small;
            for (long rest = open; rest != 0; rest &= rest - 1) {
                int i = Long.numberOfTrailingZeros(rest);
                small = shares[i] < shares[small] ? i : small;
                large = shares[i] >= shares[large] ? i : large;
            }
            int own = packed[shares[small] > 0 ? small : large];
            int alias = packed[large];
            long threshold = (long) (Math.max(0, shares[small]) * 0x1p63) & (-1L << (2 * STATE_BITS));
            entries[first + small] = threshold | ((own >>> Short.SIZE) << STATE_BITS) | (alias >>> Short.SIZE);
            events[2 * (first + small)] = (short) alias;
            events[2 * (first + small) + 1] = (short) own;
            shares[large] -= 1 - shares[small];
            open &= ~(1L << small);
        }
    }
}
