package dev.reliability.core.exact;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.LongRunFigures;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Long-run figures by the renewal-reward theorem: they depend on the distributions only through the means of a cycle.
 */
final class LongRunFormulas {
    private final SystemModel model;
    private final StructureFunction structure;
    private final List<RenewalCycle> cycles;
    /** The relative numerical error of every figure: the sum of those of all units. */
    private final double error;

    LongRunFormulas(SystemModel model, StructureFunction structure) {
        this.model = model;
        this.structure = structure;
        this.cycles = model.components().stream().map(RenewalCycle::of).toList();
        error = sumOverUnits(c -> cycles.get(c).error());
        if (sumOverUnits(c -> cycles.get(c).periodic() ? 1 : 0) > 1) {
            throw new NoAnswerException(
                    "several components have only fixed or listed times, so their cycles can stay in step for ever, which the formulas ignore");
        }
    }

    /** Returns the state of the system in the long run, if the components are independent. */
    StructureFunction.State state() {
        Assumptions.requireRunning(model);
        return structure.at(c -> {
            Component component = model.components().get(c);
            double never = component.life().mass(Double.POSITIVE_INFINITY);
            return component.repair().isEmpty()
                    ? new StateProbability(never, 1 - never)
                    : StateProbability.ofWeights(
                            cycles.get(c).up(), cycles.get(c).down());
        });
    }

    /**
     * How a system behaves in the long run.
     *
     * @param system the shares of time up and down
     * @param cyclesPerTime how often a unit of each component is renewed
     * @param critical the probability that a stop of that unit stops the system
     */
    private record Behaviour(
            StateProbability system, IntToDoubleFunction cyclesPerTime, IntToDoubleFunction critical) {}

    void addTo(Results.Builder results, Request request) {
        Behaviour behaviour = isSuspendedSeries() ? suspendedSeries() : independent();
        StateProbability system = behaviour.system();
        LongRunFigures.put(results, figure(system.up()), figure(system.down()), figure(failureFrequency(behaviour)));
        request.attempt(
                results,
                () -> CostCategory.put(
                        results,
                        Measure.COST_RATE,
                        Measure.COST_BREAKDOWN,
                        CostCategory.breakdown(model, cost -> figure(costRate(cost, behaviour)))),
                Measure.COST_RATE,
                Measure.COST_BREAKDOWN);
    }

    private Behaviour independent() {
        StructureFunction.State state = state();
        double[] birnbaum = state.birnbaum();
        return new Behaviour(state.system(), c -> 1 / cycles.get(c).length(), c -> birnbaum[c]);
    }

    /** One outage at a time: per unit of operating time, each unit brings its own stops and down time. */
    private Behaviour suspendedSeries() {
        double downPerTimeUp =
                sumOverUnits(c -> cycles.get(c).down() / cycles.get(c).up());
        StateProbability system = StateProbability.ofWeights(1, downPerTimeUp);
        return new Behaviour(system, c -> system.up() / cycles.get(c).up(), c -> 1);
    }

    private double failureFrequency(Behaviour behaviour) {
        IntToDoubleFunction outagesPerCycle =
                c -> behaviour.critical().applyAsDouble(c) * cycles.get(c).stops();
        return perTime(behaviour, outagesPerCycle);
    }

    private double costRate(CostCategory cost, Behaviour behaviour) {
        List<Component> components = model.components();
        return switch (cost) {
            case REPAIRS ->
                perTime(
                        behaviour,
                        c -> components.get(c).repairCost() * cycles.get(c).failures());
            case SERVICES ->
                perTime(
                        behaviour,
                        c -> serviceCost(components.get(c)) * cycles.get(c).services());
            case CREWS -> standingCost() + perTime(behaviour, this::crewCostPerCycle);
            case OUTAGES -> model.outageCost() * behaviour.system().down();
            default -> throw Assumptions.noOutput();
        };
    }

    private static double serviceCost(Component component) {
        return component.preventive().map(Preventive::cost).orElse(0.0);
    }

    private double standingCost() {
        return model.crews().stream()
                .mapToDouble(crew -> crew.size() * crew.standingCost())
                .sum();
    }

    private double crewCostPerCycle(int component) {
        double price =
                model.components().get(component).crew().map(Crew::busyCost).orElse(0.0);
        double cost = price > 0 ? price * cycles.get(component).crewTime() : 0;
        if (Double.isInfinite(cost)) {
            throw new NoAnswerException("the formulas cannot price a crew's job that has an infinite mean");
        }
        return cost;
    }

    /** Turns a mean per cycle of each component into a rate for the whole system. */
    private double perTime(Behaviour behaviour, IntToDoubleFunction perCycle) {
        return sumOverUnits(
                c -> perCycle.applyAsDouble(c) * behaviour.cyclesPerTime().applyAsDouble(c));
    }

    private Estimate figure(double value) {
        return error == 0
                ? Estimate.exact(value, Method.CLOSED_FORM)
                : Estimate.approximate(value, Method.QUADRATURE, error * value);
    }

    private boolean isSuspendedSeries() {
        return Assumptions.stopsOneAtATime(model, structure)
                && cycles.stream().allMatch(cycle -> cycle.up() > 0 && Double.isFinite(cycle.down()));
    }

    private double sumOverUnits(IntToDoubleFunction ofComponent) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(c -> structure.copies(c) * ofComponent.applyAsDouble(c))
                .sum();
    }
}
