package dev.reliability.markov.internal.stationary;

import dev.reliability.core.internal.text.Checks;
import java.util.stream.IntStream;

/**
 * The last steps of a GTH elimination, where fill has joined most states to each other. A full matrix, eliminated a panel
 * of rows at a time, is several times faster there: it needs no indices, and the compiler vectorises its loops. Each row
 * is updated by one thread in a fixed order, so the bits do not depend on the cores.
 */
final class DenseTail {
    private static final int FEWEST_STEPS = 300;
    private static final int PANEL = 32;

    /** The tail begins at the first step that is joined to this share of the later ones. */
    private static final double DENSITY = 0.3;

    /** The first step of the tail; the number of all steps if there is none. */
    final int first;

    private final int[][] laterSteps;

    /** The rates between the steps. Right of the diagonal, they become probabilities as each step is eliminated. */
    private final double[][] rows;

    private final double[] pivots;

    /** Takes the later steps that each step is joined to, in order. */
    DenseTail(int[][] laterSteps) {
        this.laterSteps = laterSteps;
        int size = laterSteps.length;
        // The sparse factors were found to fit in memory, so the full matrix may not take much more than they do.
        double entries = IntStream.range(0, size)
                .mapToDouble(step -> laterSteps[step].length)
                .sum();
        first = IntStream.range(0, size - FEWEST_STEPS)
                .filter(step -> laterSteps[step].length >= DENSITY * (size - step))
                .filter(step -> Math.pow(size - step, 2) <= 4 * entries)
                .findFirst()
                .orElse(size);
        rows = new double[size - first][size - first];
        pivots = new double[size - first];
    }

    /** Sets the rates from a step to the later ones that it is joined to, and back. */
    void put(int step, double[] going, double[] coming) {
        for (int i = 0; i < going.length; i++) {
            rows[step - first][laterSteps[step][i] - first] = going[i];
            rows[laterSteps[step][i] - first][step - first] = coming[i];
        }
    }

    /** Fills in a step's branch probabilities and return rates after elimination, and returns its pivot. */
    double take(int step, double[] going, double[] coming) {
        for (int i = 0; i < going.length; i++) {
            going[i] = rows[step - first][laterSteps[step][i] - first];
            coming[i] = rows[laterSteps[step][i] - first][step - first];
        }
        return pivots[step - first];
    }

    void eliminate() {
        for (int panel = 0; panel < rows.length; panel += PANEL) {
            Checks.notInterrupted();
            int from = panel;
            int to = Math.min(rows.length, panel + PANEL);
            for (int step = from; step < to; step++) {
                reroute(rows[step], from, step);
                normalise(step);
            }
            IntStream.range(to, rows.length).parallel().forEach(later -> reroute(rows[later], from, to));
        }
    }

    private void normalise(int step) {
        double[] row = rows[step];
        for (int to = step + 1; to < row.length; to++) {
            pivots[step] += row[to];
        }
        for (int to = step + 1; to < row.length; to++) {
            row[to] /= pivots[step];
        }
    }

    /** Adds to a row the detours through some eliminated steps, four at a time so that it is read less often. */
    private void reroute(double[] row, int from, int to) {
        int step = from;
        for (; step + 4 <= to; step += 4) {
            for (int through = step; through < step + 3; through++) {
                addOne(row, through, step + 4);
            }
            if (row[step] + row[step + 1] + row[step + 2] + row[step + 3] != 0) {
                addFour(row, step);
            }
        }
        for (; step < to; step++) {
            addOne(row, step, row.length);
        }
    }

    private void addOne(double[] row, int through, int end) {
        double rate = row[through];
        double[] branches = rows[through];
        for (int to = through + 1; to < end; to++) {
            row[to] += rate * branches[to];
        }
    }

    private void addFour(double[] row, int step) {
        double a = row[step];
        double b = row[step + 1];
        double c = row[step + 2];
        double d = row[step + 3];
        double[] fromA = rows[step];
        double[] fromB = rows[step + 1];
        double[] fromC = rows[step + 2];
        double[] fromD = rows[step + 3];
        for (int to = step + 4; to < row.length; to++) {
            row[to] += (a * fromA[to] + b * fromB[to]) + (c * fromC[to] + d * fromD[to]);
        }
    }
}
