package dev.reliability.study.report;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.drift.Drift;
import dev.reliability.core.drift.DriftAnalysis;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovModel;
import dev.reliability.markov.line.Line;
import dev.reliability.study.Study;
import dev.reliability.study.report.Chart.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of one run. Curves are computed again on a fine grid; one that has no answer is not drawn. */
record ModelPictures(Study study, Results results, Wording wording) {
    private static final int STEPS = 40;

    List<Picture> all() {
        Object model = study.model();
        Stream<Picture> own = model instanceof SystemModel system
                ? ofSystem(system)
                : model instanceof MarkovModel<?> chain
                        ? ofChain(chain)
                        : model instanceof SemiMarkovModel process
                                ? ofProcess(process)
                                : model instanceof DriftAnalysis drift ? ofDrift(drift.drift()) : ofLine((Line) model);
        return own.toList();
    }

    private Stream<Picture> bars(String title, Measure... choices) {
        return Stream.of(choices)
                .filter(results.measures()::contains)
                .limit(1)
                .flatMap(measure -> Bars.of(title, results, measure, wording));
    }

    private Stream<Picture> ofSystem(SystemModel system) {
        boolean byTime = results.measures().contains(Measure.DOWN_TIME_SHARE);
        return Stream.of(
                        Stream.of(BlockDiagram.of("Block diagram", system.structure())),
                        overTime(),
                        byTime || results.measures().contains(Measure.OUTAGE_SHARE)
                                ? bars(
                                        byTime ? "Down time, by what set it off" : "Outages, by what set them off",
                                        Measure.DOWN_TIME_SHARE,
                                        Measure.OUTAGE_SHARE)
                                : bars("Criticality of one copy", Measure.CRITICALITY_IMPORTANCE),
                        bars("Down time, by cause", Measure.DOWN_TIME_BY_CAUSE),
                        bars("Cost, by what it is spent on", Measure.MEAN_COST_BREAKDOWN, Measure.COST_BREAKDOWN))
                .flatMap(pictures -> pictures);
    }

    private OptionalDouble finite(Measure measure) {
        return results.measures().contains(measure)
                ? DoubleStream.of(results.get(measure).value())
                        .filter(value -> value > 0 && value < 1e200)
                        .findAny()
                : OptionalDouble.empty();
    }

    private Optional<Curve> curve(Measure measure, double end) {
        try {
            return Optional.of(study.times(Chart.grid(0, end, STEPS))
                    .only(Set.of(measure))
                    .run()
                    .curve(measure));
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }

    private Stream<Picture> overTime() {
        double lastTime = results.measures().contains(Measure.RELIABILITY)
                ? Collections.max(results.curve(Measure.RELIABILITY).times())
                : 0;
        double settled = 4
                * Math.min(
                        finite(Measure.MTTF).orElse(0),
                        1e3 * finite(Measure.MEAN_DOWN_TIME).orElse(1e200));
        double end = study.horizon().orElse(lastTime > 0 ? lastTime : settled);
        if (end == 0) {
            return Stream.empty();
        }
        // Over many times the mean time to an outage, reliability would be a line along the axis.
        double shorter = Math.min(end, 5 * finite(Measure.MTTF).orElse(end));
        return Stream.concat(
                curve(Measure.UNRELIABILITY, shorter)
                        .map(curve -> risk(curve, "Reliability", "Risk of an outage by each time", "no outage yet"))
                        .stream(),
                curve(Measure.UNAVAILABILITY, end)
                        .filter(curve -> !(study.model() instanceof SystemModel system)
                                || system.components().stream()
                                        .anyMatch(part -> part.repair().isPresent()))
                        .map(curve -> risk(curve, "Availability", "Unavailability", "up"))
                        .stream());
    }

    /** A probability that stays near 1 is drawn as its opposite. */
    private Picture risk(Curve risks, String title, String opposite, String meaning) {
        boolean tiny = risks.estimates().stream().allMatch(risk -> risk.value() < 1e-3);
        Curve shown = tiny
                ? risks
                : Curve.of(risks.times(), i -> risks.estimates().get(i).complement());
        return new Chart(
                        tiny ? opposite : title,
                        wording.timeAxis("Time"),
                        Axis.linear(tiny ? "Probability" : "Probability: " + meaning))
                .line(Wording.method(risks.estimates().get(1)), Chart.points(shown))
                .draw();
    }

    private <S> Stream<Picture> ofChain(MarkovModel<S> model) {
        Ctmc<S> chain = model.chain();
        Stream<Picture> graph = Stream.empty();
        if (chain.states().size() <= StateGraph.MOST_STATES) {
            List<S> states = Stream.concat(Stream.of(chain.start()), chain.states().stream())
                    .distinct()
                    .toList();
            graph = Stream.of(StateGraph.of(
                    states.stream().map(String::valueOf).toList(),
                    i -> model.isUp(states.get(i)),
                    chain.transitions()
                            .map(move -> List.of(states.indexOf(move.from()), states.indexOf(move.to())))
                            .toList()));
        }
        return Stream.of(
                        graph,
                        bars("Down time, by group of states", Measure.DOWN_TIME_SHARE),
                        bars("Share of time in each state", Measure.STATE_PROBABILITY),
                        overTime())
                .flatMap(pictures -> pictures);
    }

    private Stream<Picture> ofProcess(SemiMarkovModel model) {
        List<String> names = model.states().stream().map(State::name).toList();
        Stream<Picture> graph = names.size() > StateGraph.MOST_STATES
                ? Stream.empty()
                : Stream.of(StateGraph.of(
                        names,
                        i -> model.up().contains(names.get(i)),
                        model.states().stream()
                                .flatMap(state -> state.successors().stream()
                                        .map(next -> List.of(names.indexOf(state.name()), names.indexOf(next))))
                                .toList()));
        Stream<Picture> downTime = finite(Measure.MEAN_DOWN_TIME).stream()
                .boxed()
                .flatMap(mean -> curve(Measure.DOWN_TIME_CDF, 6 * mean).stream()
                        .map(curve -> new Chart(
                                        "Length of an outage",
                                        wording.timeAxis("Length"),
                                        Axis.linear("Share that are no longer"))
                                .line("outages", Chart.points(curve))
                                .mark("mean", mean)
                                .draw()));
        return Stream.of(
                        graph,
                        bars("Share of time in each state", Measure.STATE_PROBABILITY),
                        downTime,
                        bars("Likeliest paths through an outage", Measure.TRAJECTORY_PROBABILITY))
                .flatMap(pictures -> pictures);
    }

    private Stream<Picture> ofLine(Line line) {
        Results gains = line.gainsBySize();
        BiFunction<Measure, Measure, Picture> gain = (single, bySize) -> {
            List<Estimate> curve = gains.list(bySize);
            int best =
                    (int) Objects.requireNonNull(gains.byName(Measure.BEST_SIZE).get(single.key()))
                            .value();
            return new Chart(
                            single.label() + " from the spare cells",
                            new Axis("Cells in the line", Axis.Kind.WHOLE),
                            Axis.linear(wording.labelWithUnit(new Figure(single, "", curve.get(0)))))
                    .line(
                            "gain",
                            IntStream.range(0, curve.size())
                                    .filter(i -> i % (1 + curve.size() / 500) == 0)
                                    .mapToObj(i -> new Point(i + 1.0, curve.get(i)))
                                    .toList())
                    .mark("best: " + best + " cells", best)
                    .draw();
        };
        return Stream.of(
                gain.apply(Measure.THROUGHPUT_GAIN, Measure.THROUGHPUT_GAIN_BY_SIZE),
                gain.apply(Measure.RELATIVE_GAIN, Measure.RELATIVE_GAIN_BY_SIZE));
    }

    private Stream<Picture> ofDrift(Drift drift) {
        if (!results.measures().contains(Measure.ADJUSTMENT_DATE)) {
            return Stream.empty();
        }
        List<Point> saw = new ArrayList<>();
        double start = 0;
        for (Estimate date :
                results.list(Measure.ADJUSTMENT_DATE).stream().limit(40).toList()) {
            for (double time : date.value() > start * (1 + 1e-9)
                    ? Arrays.copyOf(Chart.grid(start, date.value(), 8), 8)
                    : new double[0]) {
                saw.add(new Point(time, drift.errorAt(time).value()));
            }
            start = date.value();
            saw.add(new Point(start, drift.limit()));
        }
        return Stream.of(new Chart(
                        "Error between adjustments", wording.timeAxis("Time since the overhaul"), Axis.linear("Error"))
                .line("error", saw)
                .level("limit", drift.limit())
                .draw());
    }
}
