package dev.reliability.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches along one coordinate, outwards from a start in growing steps. */
final class LineSearch {
    private static final double VERY_LOW = -1e100;

    private LineSearch() {}

    /** Returns where a function with one peak is greatest within limits; that may be at one of them. */
    static double peak(DoubleUnaryOperator function, double start, double firstStep, double least, double most) {
        DoubleUnaryOperator bounded = x -> Math.max(VERY_LOW, function.applyAsDouble(x));
        double centre = Math.max(least, Math.min(most, start));
        double height = bounded.applyAsDouble(centre);
        double[] ends = {centre, centre};
        for (int side = 0; side < 2; side++) {
            for (double step = firstStep; ends[side] == centre && centre != (side == 0 ? least : most); step *= 2) {
                ends[side] = side == 0 ? Math.max(least, centre - step) : Math.min(most, centre + step);
                double there = bounded.applyAsDouble(ends[side]);
                if (there > height) {
                    ends[1 - side] = centre;
                    centre = ends[side];
                    height = there;
                }
            }
        }
        return ends[0] == ends[1]
                ? centre
                : new BrentOptimizer(1e-13, 1e-6 * firstStep)
                        .optimize(
                                new MaxEval(1000),
                                new UnivariateObjectiveFunction(bounded::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(ends[0], ends[1], centre))
                        .getPoint();
    }

    /** Returns where a function that is positive at the start first falls to 0, or infinity if not within the reach. */
    static double crossing(DoubleUnaryOperator function, double start, double firstStep, double reach) {
        DoubleUnaryOperator bounded = x -> Math.max(-1e3, function.applyAsDouble(x));
        double inside = start;
        for (double step = firstStep; Math.abs(inside - start) < reach; step *= 1.5) {
            double next = start + Math.copySign(Math.min(reach * 1.001, Math.abs(inside + step - start)), step);
            if (bounded.applyAsDouble(next) < 0) {
                return new BrentSolver(1e-14, 1e-10 * Math.abs(firstStep))
                        .solve(1000, bounded::applyAsDouble, Math.min(inside, next), Math.max(inside, next));
            }
            inside = next;
        }
        return Math.copySign(Double.POSITIVE_INFINITY, firstStep);
    }
}
