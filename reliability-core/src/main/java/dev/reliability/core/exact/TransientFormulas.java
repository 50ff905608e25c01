package dev.reliability.core.exact;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.LongRunFigures;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.numerics.Quadrature;
import dev.reliability.core.internal.structure.Policy;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures at times and over a horizon, for components that are exponential or are not repaired. */
final class TransientFormulas {
    private static final int MOST_SHARES = 1000;

    private final SystemModel model;
    private final List<Component> components;
    private final StructureFunction structure;

    TransientFormulas(SystemModel model, StructureFunction structure) {
        this.model = model;
        this.components = model.components();
        this.structure = structure;
    }

    void addTo(Results.Builder results, Request request) {
        List<Double> times = request.times();
        if (!times.isEmpty()) {
            request.attempt(
                    results,
                    () -> curves(results, times, this::state, Measure.AVAILABILITY, Measure.UNAVAILABILITY),
                    Measure.AVAILABILITY,
                    Measure.UNAVAILABILITY);
            request.attempt(
                    results,
                    () -> {
                        requireRepairIrrelevant();
                        curves(results, times, this::unrepaired, Measure.RELIABILITY, Measure.UNRELIABILITY);
                    },
                    Measure.RELIABILITY,
                    Measure.UNRELIABILITY);
        }
        request.attempt(results, () -> results.put(Measure.MTTF, mttf()), Measure.MTTF);
        if (request.hasHorizon()) {
            addOverHorizon(results, request);
        }
    }

    private void addOverHorizon(Results.Builder results, Request request) {
        double horizon = request.horizon();
        request.attempt(
                results,
                () -> results.put(Measure.MEAN_AVAILABILITY, mean(StateProbability::up, horizon))
                        .put(Measure.MEAN_UNAVAILABILITY, mean(StateProbability::down, horizon)),
                Measure.MEAN_AVAILABILITY,
                Measure.MEAN_UNAVAILABILITY);
        request.attempt(results, () -> results.put(Measure.FAILURES, failures(horizon)), Measure.FAILURES);
        request.attempt(results, () -> results.put(Measure.SYSTEM_FAILURES, outages(horizon)), Measure.SYSTEM_FAILURES);
        request.attempt(
                results,
                () -> CostCategory.put(
                        results,
                        Measure.MEAN_COST_RATE,
                        Measure.MEAN_COST_BREAKDOWN,
                        CostCategory.breakdown(model, cost -> meanCost(cost, horizon))),
                Measure.MEAN_COST_RATE,
                Measure.MEAN_COST_BREAKDOWN);
        request.attempt(results, () -> results.put(Measure.OUTAGE_SHARE, shares(horizon)), Measure.OUTAGE_SHARE);
        Stream.of(Measure.CREW_LOAD, Measure.WAITING_TIME)
                .forEach(measure ->
                        results.leaveOut(measure, Assumptions.noCrewFigures().reason()));
    }

    private static void curves(
            Results.Builder results,
            List<Double> times,
            DoubleFunction<StructureFunction.State> state,
            Measure up,
            Measure down) {
        List<StateProbability> system =
                times.stream().map(t -> state.apply(t).system()).toList();
        results.put(up, Curve.of(times, i -> Estimate.exact(system.get(i).up(), Method.CLOSED_FORM)))
                .put(down, Curve.of(times, i -> Estimate.exact(system.get(i).down(), Method.CLOSED_FORM)));
    }

    /** Returns the state of the system at a time, with repairs. */
    StructureFunction.State state(double t) {
        if (anyRepaired()) {
            Assumptions.requireRunning(model);
        }
        return structure.at(c -> availability(components.get(c), t));
    }

    /** Returns the state at a time if nothing were repaired, in which being up means having had no outage. */
    private StructureFunction.State unrepaired(double t) {
        return structure.at(c -> survives(components.get(c), t));
    }

    private static StateProbability survives(Component component, double t) {
        return new StateProbability(
                component.life().survival(t), component.life().cdf(t));
    }

    private static StateProbability availability(Component component, double t) {
        if (component.repair().isEmpty()) {
            return survives(component, t);
        }
        // The two-state chain from new: up and down are as μ + λ · exp(−(λ + μ) · t) to λ · (1 − exp(−(λ + μ) · t)).
        Rates rates = Rates.of(component);
        return StateProbability.ofWeights(
                rates.repair() + rates.failure() * Math.exp(-rates.sum() * t),
                -rates.failure() * Math.expm1(-rates.sum() * t));
    }

    private record Rates(double failure, double repair) {
        static Rates of(Component component) {
            if (Policy.hasCallOut(component)) {
                throw new NoAnswerException(
                        "there is no formula over time for " + component.name() + ", whose crew has a call-out");
            }
            if (component.life() instanceof Exponential life
                    && component.repair().orElseThrow() instanceof Exponential repair) {
                return new Rates(life.rate(), repair.rate());
            }
            throw new NoAnswerException("there is no formula over time for " + component.name()
                    + ", whose life and repair time are not both exponential");
        }

        double sum() {
            return failure + repair;
        }

        /** Returns the expected failures up to a time: λ times the integral of the availability. */
        double failuresUpTo(double time) {
            double longRunDown = failure / sum();
            return longRunDown * (repair * time - longRunDown * Math.expm1(-sum() * time));
        }
    }

    private boolean anyRepaired() {
        return components.stream().anyMatch(component -> component.repair().isPresent());
    }

    /** A repair cannot matter before the first outage if the failure before it stops the system by itself. */
    private void requireRepairIrrelevant() {
        double[] fatal = structure.at(c -> StateProbability.UP).birnbaum();
        for (int c = 0; c < fatal.length; c++) {
            if (components.get(c).repair().isPresent() && fatal[c] != 1) {
                throw new NoAnswerException(
                        "there is no formula for the first outage of a system with repaired redundancy");
            }
        }
    }

    private Estimate mttf() {
        requireRepairIrrelevant();
        double[] cuts =
                IntegrationCuts.of(components.stream().map(Component::life).toList());
        return Quadrature.integrate(t -> unrepaired(t).system().up(), 0, Double.POSITIVE_INFINITY, cuts)
                .within(0, Double.POSITIVE_INFINITY);
    }

    private double[] integrationCuts() {
        return IntegrationCuts.of(components.stream()
                .flatMap(c -> Stream.concat(Stream.of(c.life()), c.repair().stream()))
                .toList());
    }

    private Estimate mean(ToDoubleFunction<StateProbability> side, double horizon) {
        return Quadrature.integrate(t -> side.applyAsDouble(state(t).system()), 0, horizon, integrationCuts())
                .times(1 / horizon)
                .within(0, 1);
    }

    private Map<String, Estimate> failures(double horizon) {
        Assumptions.requireRunning(model);
        Map<String, Estimate> counts = new LinkedHashMap<>();
        for (Component component : components) {
            double count = component.repair().isPresent()
                    ? Rates.of(component).failuresUpTo(horizon)
                    : component.life().cdf(horizon);
            counts.put(component.name(), Estimate.exact(count, Method.CLOSED_FORM));
        }
        return counts;
    }

    private Estimate meanCost(CostCategory cost, double horizon) {
        if (cost == CostCategory.OUTAGES) {
            return mean(StateProbability::down, horizon).times(model.outageCost());
        }
        if (cost != CostCategory.REPAIRS) {
            throw cost == CostCategory.CREWS ? Assumptions.noCrewFigures() : Assumptions.noOutput();
        }
        List<Estimate> counts = List.copyOf(failures(horizon).values());
        double total = IntStream.range(0, counts.size())
                .mapToDouble(c -> counts.get(c).value()
                        * structure.copies(c)
                        * components.get(c).repairCost())
                .sum();
        return Estimate.exact(total / horizon, Method.CLOSED_FORM);
    }

    /** Returns the expected number of outages. Without repair there is at most one. */
    private Estimate outages(double horizon) {
        if (!anyRepaired()) {
            return Estimate.exact(state(horizon).system().down(), Method.CLOSED_FORM);
        }
        requireDensities();
        return Quadrature.integrate(t -> Arrays.stream(outageRates(t)).sum(), 0, horizon, integrationCuts())
                .within(0, Double.POSITIVE_INFINITY);
    }

    /** Returns the share of the outages that each component sets off. */
    private Map<String, Estimate> shares(double horizon) {
        requireDensities();
        if (components.size() > MOST_SHARES) {
            throw new NoAnswerException("shares are integrated for at most " + MOST_SHARES + " different components");
        }
        Estimate total = outages(horizon);
        if (total.value() < Double.MIN_NORMAL) {
            throw new NoAnswerException("there are no outages to share out");
        }
        // The integrals of all components visit much the same times.
        Map<Double, double[]> rates = new HashMap<>();
        double[] cuts = integrationCuts();
        Map<String, Estimate> shares = new LinkedHashMap<>();
        for (Component component : components) {
            int index = shares.size();
            Estimate own =
                    Quadrature.integrate(t -> rates.computeIfAbsent(t, this::outageRates)[index], 0, horizon, cuts);
            shares.put(component.name(), LongRunFigures.ratio(own, total).within(0, 1));
        }
        return shares;
    }

    private void requireDensities() {
        for (Component component : components) {
            if (IntegrationCuts.hasAtoms(component.life())) {
                throw new NoAnswerException(
                        "the formula needs a density, which the life of " + component.name() + " lacks");
            }
        }
    }

    /**
     * Returns the rate at which each component sets off outages at a time: that of its failures, times its Birnbaum
     * importance.
     */
    private double[] outageRates(double t) {
        StructureFunction.State state = state(t);
        double[] rates = state.birnbaum();
        for (int c = 0; c < rates.length; c++) {
            Component component = components.get(c);
            double failureIntensity = component.repair().isEmpty()
                    ? component.life().density(t)
                    : Rates.of(component).failure() * state.component(c).up();
            rates[c] *= structure.copies(c) * failureIntensity;
        }
        return rates;
    }
}
