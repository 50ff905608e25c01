package dev.reliability.study.calibration;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import dev.reliability.study.Engine;
import dev.reliability.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Truths from the engines that draw no random numbers. A measure that the engine declines is an error. */
final class EngineTruths {
    private EngineTruths() {}

    static List<Truth> ofChain(SystemModel model, Period period, Measure... measures) {
        return of(period.ask(Study.of(model)).engine(Engine.MARKOV), measures);
    }

    static List<Truth> ofFormulas(SystemModel model, Period period, Measure... measures) {
        return of(period.ask(Study.of(model)).engine(Engine.EXACT), measures);
    }

    static List<Truth> ofKernel(SemiMarkovModel model, Period period, Measure... measures) {
        return of(period.ask(Study.of(model)).engine(Engine.MARKOV), measures);
    }

    private static List<Truth> of(Study study, Measure... measures) {
        Results results = study.only(Set.of(measures)).run();
        List<Truth> truths = new ArrayList<>();
        for (Measure measure : measures) {
            Truth.figuresOf(results, measure)
                    .forEach((key, figure) -> truths.add(new Truth(measure, key, figure.value(), figure.error())));
        }
        return truths;
    }

    static List<Truth> ofDifference(SystemModel model, SystemModel baseline, Period period, Measure... measures) {
        List<Truth> before = ofChain(baseline, period, measures);
        List<Truth> after = ofChain(model, period, measures);
        return IntStream.range(0, after.size())
                .mapToObj(i -> new Truth(
                        after.get(i).measure(),
                        after.get(i).key(),
                        after.get(i).value() - before.get(i).value(),
                        after.get(i).error() + before.get(i).error()))
                .toList();
    }

    /**
     * The shares of down time in a suspended series. One unit is down at a time, so if each had a fitter of its own, the
     * fitters' loads would add up to the system's down time.
     */
    static List<Truth> ofDownTimeInSuspendedSeries(Period period, Component... units) {
        Block[] crewed =
                Stream.of(units).map(unit -> unit.crew(Crew.of(unit.name(), 1))).toArray(Block[]::new);
        SystemModel model = SystemModel.of(Block.series(crewed)).whileDown(WhileDown.SUSPENDED);
        List<Truth> loads = ofChain(model, period, Measure.CREW_LOAD);
        double total = loads.stream().mapToDouble(Truth::value).sum();
        double error = loads.stream().mapToDouble(Truth::error).sum();
        return loads.stream()
                .map(load -> new Truth(Measure.DOWN_TIME_SHARE, load.key(), load.value() / total, 2 * error / total))
                .toList();
    }
}
