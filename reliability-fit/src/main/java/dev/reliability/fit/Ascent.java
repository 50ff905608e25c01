package dev.reliability.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Newton's method for a log-likelihood. Derivatives are sixth-order differences along axes that it keeps at one
 * standard error each, so no step depends on the time scale or on how correlated the parameters are. That gives ten
 * digits even for the gamma, whose censored likelihood has no handy derivative.
 */
final class Ascent {
    private static final int MOST_STEPS = 200;

    /** Near a peak, Newton's method needs only a few steps that gain next to nothing. */
    private static final int MOST_IDLE_STEPS = 10;

    /** A likelihood this flat is a ridge that runs off to infinity. */
    private static final double FLATTEST = 300;

    private final ToDoubleFunction<double[]> function;
    private final int size;
    private double[] point;
    private double value;
    private double[][] axes;

    private Ascent(ToDoubleFunction<double[]> function, double[] start) {
        this.function = function;
        size = start.length;
        point = start;
        value = function.applyAsDouble(start);
        axes = new double[size][size];
    }

    /** Returns the maximum near a start, or nothing if the way up does not end. */
    static Optional<Optimum> from(ToDoubleFunction<double[]> function, double[] start) {
        Ascent ascent = new Ascent(function, start);
        if (!Double.isFinite(ascent.value)) {
            return Optional.empty();
        }
        ascent.guessAxes();
        return ascent.climb();
    }

    private double along(double[] direction, double distance) {
        return function.applyAsDouble(Optimum.moved(point, direction, distance));
    }

    private void guessAxes() {
        for (int i = 0; i < size; i++) {
            axes[i][i] = 1;
            while (axes[i][i] > 1e-12 && !(Math.abs(along(axes[i], 1) + along(axes[i], -1) - 2 * value) < 10)) {
                axes[i][i] /= 8;
            }
        }
    }

    private Optional<Optimum> climb() {
        for (int step = 0, idle = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS; step++) {
            // With much data the likelihood is nearly quadratic and its rounding large, so the differences are wider.
            double width = Math.min(0.5, Math.max(0.01, 3e-4 * Math.sqrt(Math.abs(value))));
            double longest = Stream.of(axes)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            if (longest > FLATTEST) {
                return Optional.empty();
            }
            double[] gradient = new double[size];
            DMatrixRMaj curvature = differences(width / Math.max(1, Math.sqrt(longest)), gradient);
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
            if (!Arrays.stream(curvature.data).allMatch(Double::isFinite) || !eigen.decompose(curvature)) {
                axes = Stream.of(axes)
                        .map(axis -> Optimum.moved(new double[size], axis, 0.1))
                        .toArray(double[][]::new);
                continue;
            }
            double[] move = new double[size];
            double[][] turned = new double[size][size];
            double distance = 0;
            boolean settled = true;
            for (int k = 0; k < size; k++) {
                double bend = eigen.getEigenvalue(k).getReal();
                double stretch = 1 / Math.sqrt(Math.max(1e-4, Math.abs(bend)));
                double slope = 0;
                for (int i = 0; i < size; i++) {
                    turned[k] = Optimum.moved(
                            turned[k],
                            axes[i],
                            stretch * eigen.getEigenVector(k).get(i));
                    slope += gradient[i] * stretch * eigen.getEigenVector(k).get(i);
                }
                move = Optimum.moved(move, turned[k], slope);
                distance = Math.hypot(distance, slope);
                settled &= bend > 0.5 && bend < 2;
            }
            axes = turned;
            if (settled && distance < 1e-8 + 1e-12 * Math.abs(value)) {
                return Optional.of(new Optimum(Optimum.moved(point, move, 1), value, axes));
            }
            double before = value;
            if (!advance(move)) {
                return Optional.empty();
            }
            idle += value - before < 1e-6 + 1e-9 * Math.abs(value) ? 1 : 0;
        }
        return Optional.empty();
    }

    /** Fills in the gradient along the axes, and returns minus the Hessian. */
    private DMatrixRMaj differences(double width, double[] gradient) {
        DMatrixRMaj curvature = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            double[] own = slopeAndBend(axes[i], width);
            gradient[i] = own[0];
            curvature.set(i, i, own[1]);
            for (int j = 0; j < i; j++) {
                double mixed =
                        (slopeAndBend(Optimum.moved(axes[i], axes[j], 1), width)[1] - own[1] - curvature.get(j, j)) / 2;
                curvature.set(i, j, mixed);
                curvature.set(j, i, mixed);
            }
        }
        return curvature;
    }

    private double[] slopeAndBend(double[] direction, double width) {
        double[] ofSlope = {45, -9, 1};
        double[] ofBend = {270, -27, 2};
        double[] found = new double[2];
        for (int k = 0; k < 3; k++) {
            double ahead = along(direction, (k + 1) * width) - value;
            double behind = along(direction, -(k + 1) * width) - value;
            found[0] += ofSlope[k] * (ahead - behind) / (60 * width);
            found[1] -= ofBend[k] * (ahead + behind) / (180 * width * width);
        }
        return found;
    }

    private boolean advance(double[] move) {
        double noise = 1e-13 * (1 + Math.abs(value));
        for (double share =
                        Math.min(1, 5 / Arrays.stream(move).map(Math::abs).max().orElseThrow());
                share > 1e-14;
                share /= 2) {
            double reached = along(move, share);
            if (reached >= value - noise) {
                point = Optimum.moved(point, move, share);
                value = reached;
                return true;
            }
        }
        return false;
    }
}
