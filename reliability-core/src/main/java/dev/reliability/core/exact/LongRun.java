package dev.reliability.core.exact;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.LongRunFigures;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Long-run figures, which depend on the distributions through their means alone. */
final class LongRun {

    /** The mean times up and down in one cycle of a component; a component without repair stays down for ever. */
    private record Cycle(double up, double down) {}

    private final SystemModel model;
    private final StructureFunction structure;
    private final List<Cycle> cycles;

    LongRun(SystemModel model, StructureFunction structure) {
        this.model = model;
        this.structure = structure;
        this.cycles = model.components().stream().map(LongRun::cycle).toList();
        double periodic = IntStream.range(0, cycles.size())
                .filter(c -> isPeriodic(model.components().get(c)))
                .mapToDouble(structure::copies)
                .sum();
        if (periodic > 1) {
            throw new NoAnswerException("several components have only fixed or listed times, so their cycles can stay"
                    + " in step for ever, which the formulas ignore");
        }
    }

    private static Cycle cycle(Component component) {
        Distribution life = component.life();
        if (component.repair().isEmpty()) {
            return new Cycle(0, Double.POSITIVE_INFINITY);
        }
        Cycle cycle = new Cycle(life.mean(), component.repair().get().mean());
        if (Double.isInfinite(cycle.up()) && Double.isInfinite(cycle.down())) {
            throw new NoAnswerException(
                    "the mean life and the mean repair time of " + component.name() + " are both infinite");
        }
        return cycle;
    }

    private static boolean isPeriodic(Component component) {
        return isDiscrete(component.life())
                && component.repair().filter(LongRun::isDiscrete).isPresent();
    }

    private static boolean isDiscrete(Distribution time) {
        return Arrays.stream(time.breakpoints()).map(time::mass).sum() > 1 - 1e-9;
    }

    /** Returns the state of the system in the long run, if the components are independent. */
    StructureFunction.State state() {
        ExactAnalysis.requireRunning(model);
        return structure.at(c -> {
            Component component = model.components().get(c);
            double never = component.life().mass(Double.POSITIVE_INFINITY);
            return component.repair().isEmpty()
                    ? new Chance(never, 1 - never)
                    : Chance.ofWeights(cycles.get(c).up(), cycles.get(c).down());
        });
    }

    void addTo(Results.Builder results) {
        if (model.whileDown() == WhileDown.SUSPENDED && isRepairedSeries()) {
            // One outage at a time: per unit of operating time, each unit brings its own failures and down time.
            double downPerUp =
                    sumOverUnits(c -> cycles.get(c).down() / cycles.get(c).up());
            Chance system = Chance.ofWeights(1, downPerUp);
            put(
                    results,
                    system,
                    system.up() * sumOverUnits(c -> 1 / cycles.get(c).up()));
        } else {
            StructureFunction.State state = state();
            double[] birnbaum = state.birnbaum();
            put(
                    results,
                    state.system(),
                    sumOverUnits(c ->
                            birnbaum[c] / (cycles.get(c).up() + cycles.get(c).down())));
        }
    }

    private boolean isRepairedSeries() {
        return Arrays.stream(structure.at(c -> Chance.UP).birnbaum()).allMatch(b -> b == 1)
                && cycles.stream().allMatch(cycle -> cycle.up() > 0 && Double.isFinite(cycle.down()));
    }

    private double sumOverUnits(IntToDoubleFunction ofComponent) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(c -> structure.copies(c) * ofComponent.applyAsDouble(c))
                .sum();
    }

    private static void put(Results.Builder results, Chance system, double frequency) {
        LongRunFigures.put(
                results,
                Estimate.exact(system.up(), Method.CLOSED_FORM),
                Estimate.exact(system.down(), Method.CLOSED_FORM),
                Estimate.exact(frequency, Method.CLOSED_FORM));
    }
}
