package dev.reliability.study.internal.kind;

import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.MergingError;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.markov.semimarkov.SemiMarkovAnalysis;
import dev.reliability.sim.Simulation;
import dev.reliability.study.Engine;
import dev.reliability.study.internal.picture.Axis;
import dev.reliability.study.internal.picture.Chart;
import dev.reliability.study.internal.picture.Picture;
import dev.reliability.study.internal.picture.Point;
import dev.reliability.study.internal.picture.StateDiagram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A semi-Markov process, which is solved by the trajectory method or simulated. */
public record SemiMarkovKind(@Override SemiMarkovModel model) implements ModelKind {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.MARKOV, Engine.SIMULATION);
    }

    @Override
    public Results run(Engine engine, EngineRequest asked) {
        if (engine == Engine.SIMULATION) {
            return asked.configure(Simulation.of(model)).run();
        }
        Request request = asked.request();
        SemiMarkovAnalysis analysis =
                SemiMarkovAnalysis.of(model).times(request.timeArray()).only(request.measures());
        return (request.hasHorizon() ? analysis.horizon(request.horizon()) : analysis).run();
    }

    @Override
    public Results withModelError(Results found, Function<ModelKind, Results> solve) {
        if (!MergingError.affects(found)) {
            return found;
        }
        try {
            return MergingError.shown(found, solve.apply(new SemiMarkovKind(model.carriedClocks(CarriedClocks.EXACT))));
        } catch (NoAnswerException e) {
            return MergingError.unknown(found);
        }
    }

    @Override
    public Stream<InputRow> inputs() {
        return model.states().stream()
                .map(state ->
                        InputRow.of(state.name(), model.up().contains(state.name()) ? "up" : "down", exits(state)));
    }

    private String exits(State state) {
        if (state instanceof State.Stay stay) {
            return "stay " + stay.time() + "; next " + stay.branches();
        }
        String carried = ", carried (" + Words.key(model.carriedClocks()) + "),";
        State.Race race = (State.Race) state;
        return race.runners().stream()
                .map(runner -> runner.clock().name() + " " + runner.clock().time() + (runner.carried() ? carried : "")
                        + " to " + runner.next())
                .collect(Collectors.joining("; "));
    }

    @Override
    public void draw(RunPictures pictures) {
        if (model.states().size() <= StateDiagram.MOST_STATES) {
            pictures.add(stateDiagram());
        }
        pictures.addBars("Share of time in each state", Measure.STATE_PROBABILITY);
        pictures.timeScale(Measure.MEAN_DOWN_TIME).ifPresent(mean -> addOutageLengths(pictures, mean));
        pictures.addBars("Likeliest paths through an outage", Measure.TRAJECTORY_PROBABILITY);
    }

    private Picture stateDiagram() {
        List<String> names = model.states().stream().map(State::name).toList();
        List<StateDiagram.Arrow> arrows = new ArrayList<>();
        for (State state : model.states()) {
            for (String next : state.successors()) {
                arrows.add(new StateDiagram.Arrow(names.indexOf(state.name()), names.indexOf(next)));
            }
        }
        return StateDiagram.of(names, i -> model.up().contains(names.get(i)), arrows);
    }

    private static void addOutageLengths(RunPictures pictures, double meanDownTime) {
        Chart chart = new Chart(
                "Length of an outage",
                Axis.ofTime("Length", pictures.wording()),
                Axis.linear("Share that are no longer"));
        pictures.curve(Measure.DOWN_TIME_CDF, 6 * meanDownTime)
                .map(cdf -> chart.line("outages", Point.along(cdf))
                        .mark("mean", meanDownTime)
                        .draw())
                .ifPresent(pictures::add);
    }
}
