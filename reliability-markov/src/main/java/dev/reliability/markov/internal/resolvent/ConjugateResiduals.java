package dev.reliability.markov.internal.resolvent;

import dev.reliability.markov.internal.solution.MaxNorm;
import java.util.Arrays;

/**
 * The generalised conjugate residual method (Eisenstat, Elman and Schultz, 1983), with restarts. It finds the iterates
 * of GMRES, but keeps the residual as a vector, so that each of its components can be tested.
 */
final class ConjugateResiduals {
    private static final int DIRECTIONS = 30;
    private static final int MOST_ITERATIONS = 10 * DIRECTIONS;

    /** A linear map. */
    interface Operator {
        void apply(double[] vector, double[] image);
    }

    private final int size;
    private final WorkMeter meter;

    // The search directions and their images, which are orthonormal. They are allocated when first used.
    private final double[][] directions = new double[DIRECTIONS][0];
    private final double[][] images = new double[DIRECTIONS][0];

    ConjugateResiduals(int size, WorkMeter meter) {
        this.size = size;
        this.meter = meter;
    }

    /**
     * Solves for a right-hand side, which it turns into the residual. Returns whether every component of that has come
     * within the tolerance.
     */
    boolean solve(Operator operator, double[] residual, double[] solution, double tolerance) {
        Arrays.fill(solution, 0);
        for (int iteration = 0; ; iteration++) {
            double largest = largest(residual);
            if (largest <= tolerance) {
                return true;
            }
            if (iteration == MOST_ITERATIONS || !Double.isFinite(largest) || meter.isSpent()) {
                return false;
            }
            int newest = iteration % DIRECTIONS;
            addDirection(operator, residual, newest);
            double length = dot(residual, images[newest]);
            add(length, directions[newest], solution);
            add(-length, images[newest], residual);
            meter.spend(size * (6.0 + 2 * newest));
        }
    }

    private void addDirection(Operator operator, double[] residual, int newest) {
        if (directions[newest].length == 0) {
            directions[newest] = new double[size];
            images[newest] = new double[size];
        }
        double[] direction = directions[newest];
        double[] image = images[newest];
        System.arraycopy(residual, 0, direction, 0, size);
        operator.apply(direction, image);
        for (int earlier = 0; earlier < newest; earlier++) {
            double overlap = dot(image, images[earlier]);
            add(-overlap, images[earlier], image);
            add(-overlap, directions[earlier], direction);
        }
        double factor = 1 / Math.sqrt(dot(image, image));
        for (int i = 0; i < size; i++) {
            image[i] *= factor;
            direction[i] *= factor;
        }
    }

    /** Returns the largest magnitude of any component, or NaN if any is. */
    static double largest(double[] vector) {
        double largest = 0;
        for (double component : vector) {
            largest = MaxNorm.max(largest, Math.abs(component));
        }
        return largest;
    }

    /** Four sums, since one would wait for each addition in turn. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    private static void add(double multiple, double[] added, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * added[i];
        }
    }
}
