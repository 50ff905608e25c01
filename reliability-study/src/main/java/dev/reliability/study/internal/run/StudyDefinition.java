package dev.reliability.study.internal.run;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.sim.Simulation;
import dev.reliability.sim.TraceEvent;
import dev.reliability.study.Engine;
import dev.reliability.study.internal.kind.EngineRequest;
import dev.reliability.study.internal.kind.ModelKind;
import dev.reliability.study.internal.wording.Wording;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Everything that a study consists of. {@code Study} is the public face of one, and reports work from it.
 *
 * @param kind the model and its kind
 * @param questions what is asked about it
 * @param included figures, warnings and notes to add to every result
 * @param name its name; empty if it has none
 * @param timeUnit the unit of its times; empty if it has none
 */
public record StudyDefinition(ModelKind kind, Questions questions, Results included, String name, String timeUnit)
        implements Serializable {
    /** Returns the study of a model that asks for every figure that needs no horizon and no times. */
    public static StudyDefinition of(ModelKind kind) {
        return new StudyDefinition(kind, Questions.DEFAULT, Results.builder().build(), "", "");
    }

    /** Returns it with other questions. */
    public StudyDefinition asking(Questions changed) {
        return new StudyDefinition(kind, changed, included, name, timeUnit);
    }

    /** Returns it with another horizon, times or measures. */
    public StudyDefinition asking(Request changed) {
        return asking(new Questions(changed, questions.engine(), questions.settings()));
    }

    /** Returns it for some measures only. */
    public StudyDefinition only(Set<Measure> measures) {
        return asking(questions.request().only(measures));
    }

    /** Returns it for another engine. */
    public StudyDefinition withEngine(Engine changed) {
        return asking(new Questions(questions.request(), changed, questions.settings()));
    }

    /** Returns it with further settings for the simulator. */
    public StudyDefinition withSettings(UnaryOperator<Simulation> more) {
        return asking(new Questions(
                questions.request(), questions.engine(), questions.settings().then(more)));
    }

    /** Returns it with more to add to its results. */
    public StudyDefinition including(Results extra) {
        return new StudyDefinition(kind, questions, withIncluded(extra), name, timeUnit);
    }

    /** Returns it with another name. */
    public StudyDefinition named(String changed) {
        return new StudyDefinition(kind, questions, included, changed, timeUnit);
    }

    /** Returns it with another unit of time. */
    public StudyDefinition withTimeUnit(String changed) {
        return new StudyDefinition(kind, questions, included, name, changed);
    }

    /** Returns the horizon, if there is one. */
    public OptionalDouble horizon() {
        Request request = questions.request();
        return request.hasHorizon() ? OptionalDouble.of(request.horizon()) : OptionalDouble.empty();
    }

    /** Returns the labels and units of its figures. */
    public Wording wording() {
        return new Wording(timeUnit, horizon());
    }

    /** Computes the figures. */
    public Results run() {
        Results found = new EngineCascade(kind, questions).run();
        Questions same = new Questions(questions.request().only(found.measures()), Engine.AUTO, questions.settings());
        return withIncluded(kind.withModelError(found, other -> new EngineCascade(other, same).run()));
    }

    /** Computes one curve at other times. */
    public Results runCurve(Measure measure, double[] times) {
        return asking(questions.request().withTimes(times))
                .only(Set.of(measure))
                .run();
    }

    /** Puts all the questions to every engine that applies, with simulated intervals at a level of confidence. */
    public Map<Engine, Results> runEveryEngine(double confidence) {
        EngineRequest asked =
                withSettings(s -> s.confidence(confidence)).questions.forOneEngine();
        Map<Engine, Results> byEngine = new EnumMap<>(Engine.class);
        Set<Measure> inEveryEngine = EnumSet.of(Measure.PARAMETERS);
        for (Engine engine : kind.engines()) {
            Results own = kind.run(engine, asked);
            inEveryEngine.addAll(own.measures());
            byEngine.put(engine, withIncluded(own));
        }
        // An included figure that no engine computes stays with the first one only, or it would seem to confirm itself.
        for (Engine engine : kind.engines().subList(1, kind.engines().size())) {
            byEngine.computeIfPresent(engine, (same, results) -> withOnly(inEveryEngine, results));
        }
        return byEngine;
    }

    /** Returns the events of one simulated replication. */
    public List<TraceEvent> trace(long replication) {
        return kind.trace(questions.forOneEngine(), replication);
    }

    /** Drops the figures of other measures, but none of the reasons why measures were left out. */
    private static Results withOnly(Set<Measure> measures, Results results) {
        Results.Builder kept = Results.builder().putAll(results).retain(measures);
        results.leftOut().forEach(kept::leaveOut);
        return kept.build();
    }

    private Results withIncluded(Results results) {
        Results.Builder all = Results.builder().putAll(included);
        // A model file has given some of the engines' warnings already, with their lines.
        Predicate<String> isNew =
                warning -> included.warnings().stream().noneMatch(said -> said.endsWith(": " + warning));
        results.measures().forEach(measure -> all.putLike(results, measure, results.list(measure)));
        results.leftOut().forEach(all::leaveOut);
        results.notes().forEach(all::note);
        results.warnings().stream().filter(isNew).forEach(all::warn);
        return all.build();
    }
}
