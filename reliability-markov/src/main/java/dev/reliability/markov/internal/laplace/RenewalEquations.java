package dev.reliability.markov.internal.laplace;

import dev.reliability.markov.internal.laplace.RewardedKernel.Link;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves the Markov renewal equations at one point of the Laplace domain after another. It counts only the paths on
 * which at least two stays have a density, since {@link SimplePaths} adds up the others. Complex vectors hold each real
 * part followed by its imaginary part.
 */
final class RenewalEquations {
    /**
     * The transforms at one point.
     *
     * @param real the real part of that of the reward
     * @param imaginary its imaginary part
     * @param visits the sum over the nodes of the moduli of those of the arrivals, on all paths
     */
    record Solution(double real, double imaginary, double visits) {}

    /** The complex multiplications for one point. */
    final long work;

    private final RewardedKernel kernel;
    private final int size;

    // For each node, the later ones that lead to it and that it leads to, once the earlier ones are eliminated.
    private final int[][] sources;
    private final int[][] targets;

    private final double[][] factors;

    RenewalEquations(RewardedKernel kernel) {
        this.kernel = kernel;
        size = kernel.size;
        factors = new double[size][2 * size];
        sources = new int[size][];
        targets = new int[size][];
        boolean[][] linked = new boolean[size][size];
        kernel.links.stream().filter(link -> link.to() >= 0).forEach(link -> linked[link.from()][link.to()] = true);
        long steps = 0;
        for (int i = 0; i < size; i++) {
            int node = i;
            sources[node] = IntStream.range(node + 1, size)
                    .filter(row -> linked[row][node])
                    .toArray();
            targets[node] = IntStream.range(node + 1, size)
                    .filter(column -> linked[node][column])
                    .toArray();
            for (int row : sources[node]) {
                Arrays.stream(targets[node]).forEach(column -> linked[row][column] = true);
            }
            steps += 2L * (sources[node].length + 2) * (targets[node].length + 2);
        }
        work = steps;
    }

    /**
     * Solves for the k-th point of the links' transforms.
     *
     * @param signed false to count each reward by its magnitude
     */
    Solution solve(List<LaplaceTransform> atoms, List<LaplaceTransform> densities, int k, boolean signed) {
        // The arrivals after no stay with a density, after one, and after more.
        double[] none = new double[2 * size];
        for (int node = 0; node < size; node++) {
            none[2 * node] = kernel.entry[node];
        }
        clear();
        add(atoms, k);
        eliminate();
        followLinks(none);
        double[] one = afterOneLink(none, densities, k);
        followLinks(one);
        clear();
        add(atoms, k);
        add(densities, k);
        eliminate();
        double[] more = afterOneLink(one, densities, k);
        followLinks(more);

        double[] reward = new double[2];
        for (int i = 0; i < kernel.links.size(); i++) {
            Link link = kernel.links.get(i);
            double amount = signed ? link.reward() : Math.abs(link.reward());
            double real = amount * densities.get(i).real()[k];
            double imaginary = amount * densities.get(i).imaginary()[k];
            addProduct(reward, 0, one, link.from(), real, imaginary);
            real += amount * atoms.get(i).real()[k];
            imaginary += amount * atoms.get(i).imaginary()[k];
            addProduct(reward, 0, more, link.from(), real, imaginary);
        }
        double visits = 0;
        for (int i = 0; i < 2 * size; i += 2) {
            visits += modulus(none, i) + modulus(one, i) + modulus(more, i);
        }
        return new Solution(reward[0], reward[1], visits);
    }

    private void clear() {
        for (int node = 0; node < size; node++) {
            set(factors[node], node, 0, 0);
            for (int row : sources[node]) {
                set(factors[row], node, 0, 0);
            }
            for (int column : targets[node]) {
                set(factors[node], column, 0, 0);
            }
        }
    }

    private void add(List<LaplaceTransform> transforms, int k) {
        for (int i = 0; i < kernel.links.size(); i++) {
            Link link = kernel.links.get(i);
            if (link.to() >= 0) {
                factors[link.from()][2 * link.to()] += transforms.get(i).real()[k];
                factors[link.from()][2 * link.to() + 1] += transforms.get(i).imaginary()[k];
            }
        }
    }

    /** Eliminates the nodes in order. The diagonal becomes 1 / (1 − f), which sums the returns f to its node. */
    private void eliminate() {
        for (int node = 0; node < size; node++) {
            double[] own = factors[node];
            double real = 1 - own[2 * node];
            double imaginary = own[2 * node + 1];
            double square = real * real + imaginary * imaginary;
            set(own, node, real / square, imaginary / square);
            for (int row : sources[node]) {
                double[] other = factors[row];
                multiply(other, node, own[2 * node], own[2 * node + 1]);
                for (int column : targets[node]) {
                    addProduct(other, column, own, column, other[2 * node], other[2 * node + 1]);
                }
            }
        }
    }

    /** Replaces what enters at each node by all the arrivals there, x·(I − Q)⁻¹. */
    private void followLinks(double[] x) {
        for (int node = 0; node < size; node++) {
            multiply(x, node, factors[node][2 * node], factors[node][2 * node + 1]);
            for (int column : targets[node]) {
                addProduct(x, column, factors[node], column, x[2 * node], x[2 * node + 1]);
            }
        }
        for (int node = size - 1; node >= 0; node--) {
            for (int row : sources[node]) {
                addProduct(x, node, factors[row], node, x[2 * row], x[2 * row + 1]);
            }
        }
    }

    private double[] afterOneLink(double[] arrivals, List<LaplaceTransform> transforms, int k) {
        double[] next = new double[2 * size];
        for (int i = 0; i < kernel.links.size(); i++) {
            Link link = kernel.links.get(i);
            if (link.to() >= 0) {
                LaplaceTransform stay = transforms.get(i);
                addProduct(next, link.to(), arrivals, link.from(), stay.real()[k], stay.imaginary()[k]);
            }
        }
        return next;
    }

    private static double modulus(double[] x, int offset) {
        return Math.sqrt(x[offset] * x[offset] + x[offset + 1] * x[offset + 1]);
    }

    private static void set(double[] x, int i, double real, double imaginary) {
        x[2 * i] = real;
        x[2 * i + 1] = imaginary;
    }

    private static void multiply(double[] x, int i, double real, double imaginary) {
        set(x, i, x[2 * i] * real - x[2 * i + 1] * imaginary, x[2 * i] * imaginary + x[2 * i + 1] * real);
    }

    /** Adds x[j] times a number to sum[i]. */
    private static void addProduct(double[] sum, int i, double[] x, int j, double real, double imaginary) {
        sum[2 * i] += x[2 * j] * real - x[2 * j + 1] * imaginary;
        sum[2 * i + 1] += x[2 * j] * imaginary + x[2 * j + 1] * real;
    }
}
