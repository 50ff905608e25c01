package dev.reliability.sim;

import dev.reliability.sim.internal.Streams;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A lumped chain as one row of alias columns for each state. A down state comes once for each component that can have
 * set off the outage, so the kind of a jump tells all that there is to record of it. Immutable.
 */
@SuppressWarnings("serial")
final class JumpTable implements Serializable {
    // A jump packs the next row, and above that its kind. A row is known by the place of its last entry.
    private static final int ROW_BITS = 18;
    private static final int KIND_BITS = 8;
    private static final int JUMP_BITS = ROW_BITS + KIND_BITS;

    /** The kind of a draw that needs a second one. It is above all true kinds. */
    private static final int REST = (1 << KIND_BITS) - 1;

    private static final int CELLS = 1 << (ExponentialLayers.FREE_HIGH_BITS - 1);
    private static final long CELL_MASK = (CELLS - 1L) << (2 * JUMP_BITS);
    private static final int MOST_COLUMNS = 1 << ExponentialLayers.FREE_LOW_BITS;

    final JumpKinds kinds;
    final int columns;

    /**
     * A row has the columns and then the bits of the mean stay. A column packs its alias jump, its own jump and the last
     * of its own cells, so one load gives all that the next step waits for.
     */
    final long[] entries;

    private final int[] causes;
    private final int[][] jumps;
    private final AliasColumns[] choices;

    private JumpTable(LumpedChain chain, JumpKinds kinds, int[] firsts, int columns) {
        this.kinds = kinds;
        this.columns = columns;
        int states = firsts[firsts.length - 1];
        entries = new long[states * (columns + 1)];
        causes = new int[states];
        jumps = new int[states][];
        choices = new AliasColumns[states];
        for (int lumped = 0; lumped < chain.rows().size(); lumped++) {
            addStates(chain, lumped, firsts);
        }
    }

    private void addStates(LumpedChain chain, int lumped, int[] firsts) {
        List<LumpedChain.Jump> row = chain.rows().get(lumped);
        double[] rates = new double[row.size()];
        double exit = 0;
        for (int i = 0; i < rates.length; i++) {
            rates[i] = row.get(i).rate();
            exit += rates[i];
        }
        AliasColumns choice = new AliasColumns(rates, exit, columns, CELLS);
        for (int state = firsts[lumped]; state < firsts[lumped + 1]; state++) {
            causes[state] = chain.down().get(lumped) ? state - firsts[lumped] : Recorder.NONE;
            choices[state] = choice;
            jumps[state] = new int[row.size() + 1];
            for (int i = 0; i < row.size(); i++) {
                LumpedChain.Jump jump = row.get(i);
                jumps[state][i] = pack(jump, causes[state], chain.down().get(jump.target()), firsts[jump.target()]);
            }
            jumps[state][row.size()] = REST << ROW_BITS;
            fillRow(state, 1 / exit);
        }
    }

    /** Returns the table, if the system has a lumped chain and the table is small enough to stay in cache. */
    static Optional<JumpTable> of(Plant plant) {
        JumpKinds kinds = new JumpKinds(plant.model.components().size());
        return LumpedChain.of(plant).flatMap(chain -> {
            int[] firsts = new int[chain.rows().size() + 1];
            for (int lumped = 0; lumped < chain.rows().size(); lumped++) {
                firsts[lumped + 1] = firsts[lumped] + (chain.down().get(lumped) ? kinds.components() : 1);
            }
            int columns = 2
                    * Integer.highestOneBit(
                            chain.rows().stream().mapToInt(List::size).max().orElseThrow());
            boolean fits = columns <= MOST_COLUMNS
                    && kinds.count() <= REST
                    && firsts[firsts.length - 1] * (columns + 1) <= 1 << ROW_BITS;
            return fits ? Optional.of(new JumpTable(chain, kinds, firsts, columns)) : Optional.empty();
        });
    }

    private int pack(LumpedChain.Jump jump, int cause, boolean leadsDown, int firstOfTarget) {
        boolean stops = leadsDown && cause == Recorder.NONE;
        int kind = stops
                ? kinds.stopping(jump.component())
                : kinds.ordinary(cause, jump.fails() ? jump.component() : Recorder.NONE);
        int next = firstOfTarget + (stops ? jump.component() : leadsDown ? cause : 0);
        return (kind << ROW_BITS) | row(next);
    }

    private void fillRow(int state, double meanStay) {
        int row = row(state);
        AliasColumns choice = choices[state];
        for (int column = 0; column < columns; column++) {
            long own = ((choice.ownCells[column] - 1L) << JUMP_BITS) | jumps[state][choice.owns[column]];
            entries[row - columns + column] = (own << JUMP_BITS) | jumps[state][choice.aliases[column]];
        }
        entries[row] = Double.doubleToLongBits(meanStay);
    }

    int row(int state) {
        return state * (columns + 1) + columns;
    }

    /** This and {@link #pick} take the table's fields, so that a loop can keep them in registers. */
    static double meanStay(long[] entries, int row) {
        return Double.longBitsToDouble(entries[row]);
    }

    /** Returns the jump for a random number, whose lowest bits pick a column and whose highest pick a cell. It may be the rest. */
    static int pick(long[] entries, int columns, int row, long bits) {
        long entry = entries[row + ((int) bits | -columns)];
        int own = (int) (((bits & CELL_MASK) - entry) >> 63);
        return (int) (entry >>> (own & JUMP_BITS));
    }

    /** Returns the jump for a random number, and takes another if that one picks the rest. */
    int draw(int row, long bits, Streams random) {
        int jump = pick(entries, columns, row, bits);
        int state = row / (columns + 1);
        return kind(jump) != REST ? jump : jumps[state][choices[state].fromRest(random.nextDouble())];
    }

    /** Returns the component that set off the outage in which a row lies, or {@link Recorder#NONE}. */
    int cause(int row) {
        return causes[row / (columns + 1)];
    }

    static int nextRow(int jump) {
        return jump & ((1 << ROW_BITS) - 1);
    }

    static int kind(int jump) {
        return (jump >>> ROW_BITS) & REST;
    }
}
