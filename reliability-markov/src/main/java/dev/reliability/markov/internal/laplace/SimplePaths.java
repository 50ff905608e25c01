package dev.reliability.markov.internal.laplace;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.markov.internal.laplace.RewardedKernel.Link;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The reward from the paths on which at most one stay has a density, and the others take fixed times. These give the
 * jumps and kinks that a Fourier series cannot follow, so they are enumerated in order of time.
 */
final class SimplePaths {
    private static final int MOST_JUMPS = 2_000_000;

    /** An integral of a density takes about as long as so many jumps. */
    private static final int JUMPS_PER_INTEGRAL = 4;

    private static final double NEGLIGIBLE_MASS = 1e-20;

    /** Sums of fixed times that are within this ratio differ by rounding alone. */
    private static final double SAME_INSTANT = 1 + 1e-12;

    private final RewardedKernel kernel;
    private final Quantity quantity;
    private final double time;

    /** For each node, its links that have atoms. */
    private final List<List<Link>> fixedLinks;

    private long jumps;
    private double sum;
    private double error;

    private SimplePaths(RewardedKernel kernel, Quantity quantity, double time) {
        this.kernel = kernel;
        this.quantity = quantity;
        this.time = time;
        List<Link> withAtoms =
                kernel.links.stream().filter(link -> !link.atoms().isEmpty()).toList();
        fixedLinks = IntStream.range(0, kernel.size)
                .mapToObj(node ->
                        withAtoms.stream().filter(link -> link.from() == node).toList())
                .toList();
    }

    /** Takes the density of each link, or none at time 0. */
    static Estimate reward(RewardedKernel kernel, List<StayDensity> densities, Quantity quantity, double time) {
        SimplePaths paths = new SimplePaths(kernel, quantity, time);
        List<PointMasses> arrivals = paths.addFixedPaths();
        for (int i = 0; i < densities.size(); i++) {
            Link link = kernel.links.get(i);
            if (!densities.get(i).panels.isEmpty()) {
                paths.addPathsThrough(link, densities.get(i), arrivals.get(link.from()));
            }
        }
        if (!Double.isFinite(paths.sum + paths.error)) {
            throw new NoAnswerException("a density is infinite at time " + Checks.text(time));
        }
        return Estimate.approximate(paths.sum, Method.LAPLACE_INVERSION, paths.error);
    }

    /** Adds the paths of fixed times alone, and returns their arrivals at each node. */
    private List<PointMasses> addFixedPaths() {
        NavigableMap<Double, Map<Integer, Double>> open = new TreeMap<>();
        for (int node = 0; node < kernel.size; node++) {
            arrive(open, 0, node, kernel.entry[node]);
        }
        List<PointMasses> arrivals =
                Stream.generate(PointMasses::new).limit(kernel.size).toList();
        PointMasses rewards = new PointMasses();
        follow(open, rewards, (at, node, mass) -> arrivals.get(node).add(at, mass));
        for (int i = 0; i < rewards.count() && quantity != Quantity.RATE; i++) {
            add(rewards.mass(i) * (quantity == Quantity.TOTAL ? 1 : 1 - rewards.time(i) / time));
        }
        return arrivals;
    }

    /** The order of the stays does not change their sum, so the one with the density is added last. */
    private void addPathsThrough(Link link, StayDensity density, PointMasses arrivals) {
        NavigableMap<Double, Map<Integer, Double>> open = new TreeMap<>();
        PointMasses rewards = new PointMasses();
        for (int i = 0; i < arrivals.count(); i++) {
            count(1);
            rewards.add(arrivals.time(i), arrivals.mass(i) * link.reward());
            arrive(open, arrivals.time(i), link.to(), arrivals.mass(i));
        }
        follow(open, rewards, (at, node, mass) -> {});
        double unit = quantity == Quantity.MEAN_TOTAL ? 1 / time : 1;
        for (int i = 0; i < rewards.count(); i++) {
            count(JUMPS_PER_INTEGRAL);
            double fixed = rewards.time(i);
            if (fixed * SAME_INSTANT < time) {
                double weight = rewards.mass(i) * unit;
                double part = weight * density.integral(quantity.integrations, time - fixed);
                // The fixed times were rounded as they were added up.
                double shifted = weight * density.integral(quantity.integrations, time - fixed * SAME_INSTANT);
                add(part);
                error += Math.abs(shifted - part) + Math.abs(rewards.mass(i)) * density.error * quantity.scale(time);
            }
        }
    }

    private void add(double part) {
        sum += part;
        error += 1e-14 * Math.abs(part) + Math.ulp(sum);
    }

    private interface Arrivals {
        void add(double time, int node, double mass);
    }

    /** Follows fixed times from some arrivals on, and lists the expected rewards by when they are earned. */
    private void follow(NavigableMap<Double, Map<Integer, Double>> open, PointMasses rewards, Arrivals seen) {
        while (!open.isEmpty()) {
            Checks.notInterrupted();
            Map.Entry<Double, Map<Integer, Double>> now = Objects.requireNonNull(open.pollFirstEntry());
            now.getValue().forEach((node, mass) -> {
                seen.add(now.getKey(), node, mass);
                for (Link link : fixedLinks.get(node)) {
                    link.atoms().forEach((stay, chance) -> {
                        count(1);
                        double at = now.getKey() + stay;
                        if (at <= time * SAME_INSTANT) {
                            rewards.add(at, mass * chance * link.reward());
                            arrive(open, at, link.to(), mass * chance);
                        }
                    });
                }
            });
        }
    }

    private void arrive(NavigableMap<Double, Map<Integer, Double>> open, double at, int node, double mass) {
        if (node >= 0 && mass < NEGLIGIBLE_MASS) {
            error += mass * quantity.scale(time);
        } else if (node >= 0) {
            Double near = open.ceilingKey(at / SAME_INSTANT);
            double instant = near != null && near <= at * SAME_INSTANT ? near : at;
            open.computeIfAbsent(instant, key -> new TreeMap<>()).merge(node, mass, Double::sum);
        }
    }

    private void count(int more) {
        jumps += more;
        if (jumps > MOST_JUMPS) {
            throw new NoAnswerException("the fixed times put too many jumps before time " + Checks.text(time));
        }
    }
}
