package dev.reliability.study.calibration;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A model, how it is simulated, and its known answers.
 *
 * @param baseline the design to subtract, if the figures are differences
 * @param ownKind the kind of all its figures, if that does not follow from their measures
 * @param thinning how many times fewer runs it gets than the others
 */
record Case(
        String name,
        Simulation simulation,
        Optional<SystemModel> baseline,
        List<Truth> truths,
        Optional<Kind> ownKind,
        int thinning) {

    static Case of(String name, SystemModel model, Period period, List<Truth> truths) {
        return new Case(name, period.ask(Simulation.of(model)), Optional.empty(), truths, Optional.empty(), 1);
    }

    static Case of(String name, SemiMarkovModel model, Period period, List<Truth> truths) {
        return new Case(name, period.ask(Simulation.of(model)), Optional.empty(), truths, Optional.of(Kind.PROCESS), 1);
    }

    static Case byChain(String name, SystemModel model, Period period, Measure... measures) {
        return of(name, model, period, EngineTruths.ofChain(model, period, measures));
    }

    static Case byFormulas(String name, SystemModel model, Period period, Measure... measures) {
        return of(name, model, period, EngineTruths.ofFormulas(model, period, measures));
    }

    static Case byKernel(String name, SemiMarkovModel model, Period period, Measure... measures) {
        return of(name, model, period, EngineTruths.ofKernel(model, period, measures));
    }

    static Case difference(String name, SystemModel model, SystemModel baseline, Period period, Measure... measures) {
        List<Truth> truths = EngineTruths.ofDifference(model, baseline, period, measures);
        return new Case(
                name, period.ask(Simulation.of(model)), Optional.of(baseline), truths, Optional.of(Kind.DIFFERENCE), 1);
    }

    Case replications(long count) {
        return with(simulation.replications(count));
    }

    Case effort(double factor) {
        return with(simulation.effort(factor));
    }

    Case precision(double relative) {
        return with(simulation.precision(relative)).as(Kind.PRECISION);
    }

    private Case with(Simulation changed) {
        return new Case(name, changed, baseline, truths, ownKind, thinning);
    }

    Case as(Kind kind) {
        return new Case(name, simulation, baseline, truths, Optional.of(kind), thinning);
    }

    /** For a model whose runs are slow. */
    Case thinned(int factor) {
        return new Case(name, simulation, baseline, truths, ownKind, factor);
    }

    Kind kindOf(Truth truth) {
        return ownKind.orElseGet(() -> Kind.of(truth.measure()));
    }

    double level() {
        return ownKind.map(kind -> kind.level).orElse(Kind.USUAL_LEVEL);
    }

    Set<Measure> measures() {
        return truths.stream().map(Truth::measure).collect(Collectors.toSet());
    }

    int runs(int seeds) {
        return Math.max(1, seeds / thinning);
    }

    /** Each model has seeds of its own, so that all runs are independent and none changes when a model is added. */
    long seed(long run) {
        return ((long) name.hashCode() << 32) + run;
    }

    Results run(long run) {
        Simulation seeded =
                simulation.only(measures()).confidence(level()).threads(1).seed(seed(run));
        return baseline.map(seeded::differenceFrom).orElseGet(seeded::run);
    }
}
