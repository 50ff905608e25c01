package dev.reliability.study;

import static dev.reliability.core.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Alpha;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.Hypoexponential;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.Clock;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.semimarkov.SemiMarkovAnalysis;
import dev.reliability.sim.Simulation;
import dev.reliability.study.file.Models;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator against the trajectory method. */
class SemiMarkovStudyTest {
    /** What both engines must give for a process that keeps coming back. */
    private static final Set<Measure> REQUIRED = Set.of(
            Measure.STEADY_AVAILABILITY,
            Measure.STEADY_UNAVAILABILITY,
            Measure.FAILURE_FREQUENCY,
            Measure.MEAN_UP_TIME,
            Measure.MEAN_DOWN_TIME,
            Measure.MTTF,
            Measure.STATE_PROBABILITY,
            Measure.MEAN_STAY,
            Measure.UP_TIME_CDF,
            Measure.DOWN_TIME_CDF,
            Measure.MEAN_AVAILABILITY,
            Measure.MEAN_UNAVAILABILITY,
            Measure.SYSTEM_FAILURES,
            Measure.AVAILABILITY,
            Measure.UNAVAILABILITY,
            Measure.RELIABILITY,
            Measure.UNRELIABILITY);

    private static void assertEnginesAgree(SemiMarkovModel model) {
        // A study would widen the intervals by the error of merging, which both engines share.
        Results analytic =
                SemiMarkovAnalysis.of(model).horizon(30).times(1.5, 8).run();
        Results simulated = Simulation.of(model)
                .horizon(30)
                .times(1.5, 8)
                .replications(20_000)
                .confidence(1 - 1e-6)
                .run();
        assertThat(analytic.leftOut()).isEmpty();
        assertThat(simulated.leftOut()).isEmpty();
        assertThat(analytic.measures())
                .containsAll(REQUIRED)
                .contains(Measure.TRAJECTORY_PROBABILITY, Measure.TRAJECTORY_TIME);
        assertThat(simulated.measures()).containsAll(REQUIRED);
        for (Measure measure : simulated.measures()) {
            for (int i = 0; i < analytic.list(measure).size(); i++) {
                Estimate figure = simulated.list(measure).get(i);
                assertThat(analytic.list(measure).get(i).value())
                        .as("%s %s", measure, figure)
                        .isBetween(figure.lower() - 1e-6, figure.upper() + 1e-6);
            }
        }
    }

    private static SemiMarkovModel jamming(Distribution wear, Distribution jam, Distribution clearing, boolean loop) {
        Clock clock = new Clock("wear", wear);
        State.Race working = State.race("working").on(new Clock("jam", jam), "jammed");
        return SemiMarkovModel.of(
                List.of(
                        loop ? working.onCarried(clock, "broken") : working.on(clock, "broken"),
                        State.race("jammed").onCarried(clock, "broken").on(new Clock("clearing", clearing), "working"),
                        State.instant("broken").next("working", 0.4).next("repair", 0.6),
                        State.stay("repair", clearing).next("working", 1)),
                Set.of("working"));
    }

    @ParameterizedTest
    @CsvSource({"EXACT, true", "EXACT, false", "MERGED, true", "MERGED, false"})
    void withPhaseTypeClocks(CarriedClocks rule, boolean loop) {
        assertEnginesAgree(jamming(Gamma.erlang(3, 0.3), Hypoexponential.ofRates(1, 0.3), Exponential.ofMean(2), loop)
                .carriedClocks(rule));
    }

    @Test
    void withAMergedClockThatIsNotPhaseType() {
        assertEnginesAgree(jamming(Weibull.ofShapeAndScale(2, 9), Exponential.ofMean(5), Exponential.ofMean(1), false)
                .carriedClocks(CarriedClocks.MERGED));
    }

    @Tag("statistical")
    @Test
    void withMergedClocksOfAnyLaw() {
        assertEnginesAgree(jamming(Weibull.ofShapeAndScale(2.2, 9), Lognormal.ofMeanAndSd(5, 3), Fixed.at(1), false)
                .carriedClocks(CarriedClocks.MERGED));
        assertEnginesAgree(jamming(Fixed.at(7), Weibull.ofShapeAndScale(0.8, 5), Uniform.between(1, 2), false)
                .carriedClocks(CarriedClocks.MERGED));
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 25", "MARKOV, 2.5", "SIMULATION, 25"})
    void theErrorOfMergingIsInTheIntervalAndTheWarning(Engine engine, double shape) {
        // The shifts do not touch the wear, so the true time to failure is its life. Only a whole shape is phase-type.
        Distribution life = Gamma.ofShapeAndScale(shape, 20 / shape);
        Clock wear = new Clock("wear", life);
        Clock shift = new Clock("shift", shape == 25 ? Exponential.ofMean(2) : Fixed.at(2));
        SemiMarkovModel model = SemiMarkovModel.of(
                        List.of(
                                State.race("day").onCarried(wear, "broken").on(shift, "night"),
                                State.race("night").onCarried(wear, "broken").on(shift, "day"),
                                State.stay("broken", Exponential.ofMean(2)).next("day", 1)),
                        Set.of("day", "night"))
                .carriedClocks(CarriedClocks.MERGED);
        Results results = Study.of(model)
                .engine(engine)
                .times(25)
                .only(Set.of(Measure.MTTF, Measure.RELIABILITY))
                .simulation(s -> s.replications(2000).confidence(1 - 1e-6))
                .run();
        Estimate mttf = results.get(Measure.MTTF);
        assertThat(mttf.value()).isGreaterThan(30);
        assertThat(mttf.lower()).isBetween(17.0, 20 + 1e-9);
        assertThat(results.curve(Measure.RELIABILITY).at(25).lower())
                .isBetween(life.survival(25) - 0.1, life.survival(25) + 1e-9);
        assertThat(results.warnings())
                .singleElement()
                .asString()
                .containsPattern("mttf is " + (shape == 25 ? "20" : "about (19|20)[.0-9]*") + ", not ")
                .endsWith("The intervals reach to the figures of exact carrying.");
    }

    @Test
    void aMergingErrorThatCannotBeFoundIsSaidToBeUnknown() {
        Clock wear = new Clock("wear", Weibull.ofShapeAndScale(3, 100));
        Clock shift = new Clock("shift", Fixed.at(8));
        SemiMarkovModel model = SemiMarkovModel.of(
                        List.of(
                                State.race("day").onCarried(wear, "worn").on(shift, "night"),
                                State.race("night").onCarried(wear, "worn").on(shift, "day"),
                                State.stay("worn", Fixed.at(1))
                                        .next("day", 1 - 1e-9)
                                        .next("broken", 1e-9),
                                State.stay("broken", Fixed.at(10)).next("day", 1)),
                        Set.of("day", "night", "worn"))
                .carriedClocks(CarriedClocks.MERGED);
        assertThat(Study.of(model).only(Set.of(Measure.MTTF)).run().warnings())
                .singleElement()
                .asString()
                .contains("error is unknown");
    }

    @Test
    void exactCarryingWithoutAClosedFormIsSimulatedAndSaysSo() {
        Results results = Study.of(jamming(Weibull.ofShapeAndScale(2.2, 9), Exponential.ofMean(4), Fixed.at(1), true))
                .run();
        assertThat(results.get(Measure.MEAN_DOWN_TIME).method()).isEqualTo(Method.SIMULATION);
        assertThat(results.notes())
                .anyMatch(note -> note.contains("simulated, because exactly carried clocks have no closed form"));
    }

    @Test
    void theExamplesAndWhatExponentialTimesWouldCost() {
        List<Study> pair = Models.example("fixture-process").variants();
        Comparison comparison = pair.get(0).compareWith(pair.get(1));
        assertClose(comparison.baselineResults().get(Measure.MEAN_DOWN_TIME), 2.25890992378, 1e-11);
        double upTime = 1 / (1 / 20.5 + 1 / (2 + 1 / 0.35) + 1 / (2 + 1 / 0.7));
        assertClose(comparison.difference().get(Measure.MEAN_UP_TIME), upTime - 2.32260896885, 1e-10);
        assertClose(
                Models.example("band-saw")
                        .study()
                        .run()
                        .list(Measure.INTERVAL_RELIABILITY)
                        .get(1),
                0.632876791986,
                1e-11);
        assertClose(
                Models.example("offset-press")
                        .study()
                        .run()
                        .curve(Measure.RELIABILITY)
                        .at(8),
                0.000382555014664,
                1e-11);
    }

    @Test
    void aSimulationDoesNotGiveAFiniteMeanForAnInfiniteOne() {
        SystemModel model = SystemModel.of(Component.named("saw").life(Alpha.ofAlphaAndBeta(2, 9)));
        assertThat(Study.of(model).run().get(Measure.MTTF).value()).isInfinite();
        assertThat(Study.of(model)
                        .times(5)
                        .engine(Engine.SIMULATION)
                        .run()
                        .leftOut()
                        .get(Measure.MTTF))
                .contains("infinite mean");
    }
}
