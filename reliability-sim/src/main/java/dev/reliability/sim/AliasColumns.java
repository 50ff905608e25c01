package dev.reliability.sim;

import java.io.Serializable;

/**
 * Walker's alias method in whole numbers: equally likely columns, each split between an outcome of its own and an alias.
 * Chances are rounded down to whole cells. The cells left over go to one more outcome, the rest, in which a second draw
 * decides, so that even the smallest chance is exact.
 */
final class AliasColumns implements Serializable {
    private static final long serialVersionUID = 1L;

    final int[] owns;
    final int[] aliases;

    /** How many of each column's cells are its own outcome's, which is at least 1. */
    final int[] ownCells;

    /** The running total of what rounding took from the chances. */
    private final double[] leftOver;

    /** Takes weights with their total, and more columns than weights. The rest is the outcome after the last weight. */
    AliasColumns(double[] weights, double total, int columns, int cellsPerColumn) {
        owns = new int[columns];
        aliases = new int[columns];
        ownCells = new int[columns];
        leftOver = new double[weights.length];
        int[] cells = new int[columns];
        cells[weights.length] = columns * cellsPerColumn;
        for (int i = 0; i < weights.length; i++) {
            double share = weights[i] / total * columns * cellsPerColumn;
            cells[i] = (int) share;
            cells[weights.length] -= cells[i];
            leftOver[i] = (i > 0 ? leftOver[i - 1] : 0) + (share - cells[i]);
        }
        // The outcome with the fewest cells left is topped up from that with the most.
        for (long open = (1L << columns) - 1; open != 0; ) {
            int small = Long.numberOfTrailingZeros(open);
            int large = small;
            for (long rest = open; rest != 0; rest &= rest - 1) {
                int i = Long.numberOfTrailingZeros(rest);
                small = cells[i] < cells[small] ? i : small;
                large = cells[i] >= cells[large] ? i : large;
            }
            owns[small] = cells[small] > 0 ? small : large;
            aliases[small] = large;
            ownCells[small] = Math.max(1, cells[small]);
            cells[large] -= cellsPerColumn - cells[small];
            open &= ~(1L << small);
        }
    }

    /** Returns the outcome within the rest, for a uniform number. */
    int fromRest(double uniform) {
        int outcome = 0;
        while (outcome < leftOver.length - 1 && leftOver[outcome] <= uniform * leftOver[leftOver.length - 1]) {
            outcome++;
        }
        return outcome;
    }
}
