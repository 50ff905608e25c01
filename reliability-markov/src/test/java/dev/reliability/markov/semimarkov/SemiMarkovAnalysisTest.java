package dev.reliability.markov.semimarkov;

import static dev.reliability.core.testing.Close.assertClose;
import static dev.reliability.core.testing.Values.assertValue;
import static dev.reliability.core.testing.Values.reserialised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
import dev.reliability.core.internal.numerics.Quadrature;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.Clock;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemiMarkovAnalysisTest {
    private static SemiMarkovModel fixture(UnaryOperator<Distribution> disguise) {
        Clock breakdown = new Clock("breakdown", disguise.apply(Hypoexponential.ofRates(2, 0.05)));
        Clock changeover = new Clock("changeover", Hypoexponential.ofRates(0.7, 0.5));
        return SemiMarkovModel.of(
                List.of(
                        State.race("working")
                                .on(breakdown, "broken")
                                .on(new Clock("drift", Hypoexponential.ofRates(0.5, 0.35)), "drifted")
                                .on(changeover, "resetting"),
                        State.race("drifted").onCarried(breakdown, "broken").onCarried(changeover, "resetting"),
                        State.instant("resetting").next("working", 1),
                        State.stay("broken", Hypoexponential.ofRates(0.75, 0.1)).next("working", 1)),
                Set.of("working"));
    }

    /** An outage of these stays in a row, which starts again with a probability. */
    private static StayDistribution outage(double again, Distribution... stays) {
        List<State> states = new ArrayList<>(
                List.of(State.stay("up", Weibull.ofShapeAndScale(1.8, 400)).next("0", 1)));
        for (int i = 0; i < stays.length; i++) {
            State.Stay stay = State.stay("" + i, stays[i]);
            states.add(
                    i + 1 < stays.length
                            ? stay.next("" + (i + 1), 1)
                            : stay.next("up", 1 - again).next("0", again));
        }
        return SemiMarkovAnalysis.of(SemiMarkovModel.of(states, Set.of("up")))
                .stayIn(states.stream().skip(1).map(State::name).collect(Collectors.toSet()));
    }

    private static void assertCdf(StayDistribution stay, DoubleUnaryOperator exact, double... times) {
        for (double time : times) {
            Estimate found = stay.cdf(time).at(time);
            assertThat(found.error()).isLessThan(1e-6);
            assertThat(found.value())
                    .as("at %s: %s", time, found)
                    .isCloseTo(exact.applyAsDouble(time), within(found.error() + 1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MERGED, 2.25288340851, 0.492380540215, 0.620829137379, 0.938041847031",
        "EXACT, 2.25890992378, 0.493048261226, 0.620022448393, 0.937968578729"
    })
    void thePublishedFixture(CarriedClocks rule, double downTime, double ratio, double early, double late) {
        assertFixture(rule, false, downTime, ratio, early, late);
    }

    @Tag("statistical")
    @Test
    void thePublishedFixtureByLaplaceInversion() {
        assertFixture(CarriedClocks.MERGED, true, 2.25288340851, 0.492380540215, 0.620829137379, 0.938041847031);
    }

    private static void assertFixture(
            CarriedClocks rule, boolean disguised, double downTime, double ratio, double early, double late) {
        // The residual life at age 0 is the same law, but is not known to be phase-type.
        Results results = SemiMarkovAnalysis.of(
                        fixture(law -> disguised ? law.residualLife(0) : law).carriedClocks(rule))
                .times(0.5, 10)
                .only(Set.of(
                        Measure.MEAN_UP_TIME,
                        Measure.MEAN_DOWN_TIME,
                        Measure.STEADY_UNAVAILABILITY,
                        Measure.DOWN_TIME_CDF))
                .run();
        assertClose(results.get(Measure.MEAN_UP_TIME), 2.32260896885, 1e-10);
        assertClose(results.get(Measure.MEAN_DOWN_TIME), downTime, 1e-10);
        assertClose(results.get(Measure.STEADY_UNAVAILABILITY), ratio, 1e-10);
        assertClose(results.curve(Measure.DOWN_TIME_CDF).at(0.5), early, 1e-9);
        assertClose(results.curve(Measure.DOWN_TIME_CDF).at(10), late, 1e-9);
        assertThat(results.list(Measure.DOWN_TIME_CDF).get(0).method())
                .isEqualTo(disguised ? Method.LAPLACE_INVERSION : Method.UNIFORMIZATION);
    }

    @Test
    void pathsAtomAndEmbeddedChainOfTheFixture() {
        SemiMarkovAnalysis analysis = SemiMarkovAnalysis.of(fixture(law -> law));
        StayDistribution outage = analysis.stayIn(Set.of("drifted", "resetting", "broken"));
        List<Trajectory> paths = outage.likeliestPaths(10);
        assertThat(paths)
                .extracting(Trajectory::states)
                .hasSize(4)
                .startsWith(List.of("resetting"), List.of("drifted", "resetting"));
        assertClose(
                outage.mean(),
                paths.stream()
                        .mapToDouble(path -> path.probability() * path.meanTime())
                        .sum(),
                1e-13);
        assertClose(outage.cdf(0).at(0), paths.get(0).probability(), 1e-13);
        assertClose(
                analysis.embeddedChain().get("working").get("resetting"),
                paths.get(0).probability(),
                1e-13);
        assertThat(outage.quantile(0.3).value()).isZero();
        assertClose(
                outage.mean(),
                Quadrature.integrate(t -> 1 - outage.cdf(t).at(t).value(), 0, 250, new double[] {1, 10})
                        .value(),
                1e-9);
    }

    @Test
    void aReworkLoopIsAGeometricSumOfGammas() {
        StayDistribution outage = outage(0.3, Gamma.ofShapeAndScale(0.7, 2), Gamma.ofShapeAndScale(2.5, 2));
        ToDoubleFunction<ToDoubleFunction<Gamma>> sum = figure -> IntStream.range(1, 60)
                .mapToDouble(n -> 0.7 * Math.pow(0.3, n - 1) * figure.applyAsDouble(Gamma.ofShapeAndScale(3.2 * n, 2)))
                .sum();
        assertCdf(outage, t -> sum.applyAsDouble(law -> law.cdf(t)), 0, 0.01, 2, 10, 40, 1e5);
        assertClose(outage.density(5), sum.applyAsDouble(law -> law.density(5)), 1e-7);
        assertClose(
                outage.moment(3),
                sum.applyAsDouble(law -> 8 * law.shape() * (law.shape() + 1) * (law.shape() + 2)),
                1e-11);
        assertClose(outage.variance(), 12.8 / 0.7 + 6.4 * 6.4 * 0.3 / 0.49, 1e-12);
        double median = outage.quantile(0.5).value();
        assertThat(sum.applyAsDouble(law -> law.cdf(median))).isCloseTo(0.5, within(1e-8));
    }

    @Test
    void fixedTimesGiveJumpsAndKinks() {
        StayDistribution steps = outage(0.5, Fixed.at(0.1), Fixed.at(0.2));
        assertCdf(steps, t -> 1 - Math.pow(0.5, Math.floor(t / 0.3 + 1e-9)), 0.29, 0.3, 0.9, 1);
        assertClose(steps.quantile(0.6), 0.6, 1e-8);
        Exponential law = Exponential.ofMean(3);
        assertCdf(outage(0, Fixed.at(2), law), t -> law.cdf(t - 2), 1, 2, 6);
    }

    @Tag("statistical")
    @Test
    void aFixedDelayShiftsAnyLaw() {
        for (Distribution law : List.of(
                Exponential.ofMean(3),
                Weibull.ofShapeAndScale(0.6, 3),
                Lognormal.ofMeanAndSd(5, 0.05),
                Uniform.between(1, 4))) {
            assertCdf(outage(0, Fixed.at(2), law), t -> law.cdf(t - 2), 1, 2, 2.05, 3, 6, 7, 30);
        }
    }

    @Test
    void aTimeJustBesideAKinkIsNotTakenForTheKink() {
        Exponential law = Exponential.ofMean(0.1);
        assertCdf(outage(0, Fixed.at(2), law), t -> law.cdf(t - 2), 2 - 1e-7, 2 + 1e-7);
    }

    @Test
    void theErrorHoldsTheMassThatQuadratureMissesAtAPole() {
        Gamma law = Gamma.ofShapeAndScale(0.125, 16);
        assertCdf(outage(0, law), law::cdf, 12, 1251);
    }

    @Test
    void aMeanOverAPoleOfTheDensity() {
        Weibull life = Weibull.ofShapeAndScale(0.7, 400).withLocation(10);
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.stay("up", life).next("down", 1),
                        State.stay("down", Fixed.at(100)).next("up", 1)),
                Set.of("up"));
        assertClose(
                SemiMarkovAnalysis.of(model).horizon(20).run().get(Measure.MEAN_UNAVAILABILITY),
                Quadrature.integrate(life::cdf, 10, 20, new double[0]).value() / 20,
                1e-9);
    }

    @Test
    void ageReplacementAsARace() {
        Weibull life = Weibull.ofShapeAndScale(2.5, 1000);
        Results results = SemiMarkovAnalysis.of(SemiMarkovModel.of(
                        List.of(
                                State.race("running")
                                        .on(new Clock("wear", life), "repair")
                                        .on(new Clock("age", Fixed.at(500)), "service"),
                                State.stay("repair", Exponential.ofMean(24)).next("running", 1),
                                State.stay("service", Fixed.at(4)).next("running", 1)),
                        Set.of("running")))
                .times(499, 500)
                .only(Set.of(Measure.STEADY_AVAILABILITY, Measure.UP_TIME_CDF))
                .run();
        assertClose(results.get(Measure.STEADY_AVAILABILITY), 0.985016319672, 1e-11);
        assertClose(results.curve(Measure.UP_TIME_CDF).at(499), life.cdf(499), 1e-6);
        assertClose(results.curve(Measure.UP_TIME_CDF).at(500), 1, 1e-6);
    }

    @Test
    void infiniteMeansAreReportedAsSuch() {
        for (Alpha life :
                List.of(Alpha.ofAlphaAndBeta(2, 9), Alpha.ofAlphaAndBeta(2, 9).unnormalized())) {
            Results results = SemiMarkovAnalysis.of(SemiMarkovModel.of(
                            List.of(
                                    State.stay("up", life).next("down", 1),
                                    State.stay("down", Fixed.at(2)).next("up", 1)),
                            Set.of("up")))
                    .times(5)
                    .run();
            assertThat(results.get(Measure.MTTF).value()).isInfinite();
            assertThat(results.get(Measure.STEADY_UNAVAILABILITY).value()).isZero();
            assertClose(results.curve(Measure.RELIABILITY).at(5), life.survival(5), 1e-8);
        }
    }

    @Test
    void availabilityByLaplaceInversionAgreesWithPhases() {
        Function<UnaryOperator<Distribution>, Results> solve = disguise -> SemiMarkovAnalysis.of(SemiMarkovModel.of(
                        List.of(
                                State.stay("up", disguise.apply(Gamma.erlang(2, 0.2)))
                                        .next("down", 1),
                                State.stay("down", Exponential.ofMean(2)).next("up", 1)),
                        Set.of("up")))
                .times(7)
                .horizon(30)
                .run();
        Results exact = solve.apply(law -> law);
        Results inverted = solve.apply(law -> law.residualLife(0));
        for (Measure measure : List.of(Measure.UNAVAILABILITY, Measure.MEAN_UNAVAILABILITY, Measure.SYSTEM_FAILURES)) {
            assertThat(inverted.list(measure).get(0).method()).isEqualTo(Method.LAPLACE_INVERSION);
            assertClose(
                    inverted.list(measure).get(0), exact.list(measure).get(0).value(), 1e-7);
        }
    }

    @Test
    void staysAndPathsAreValues() {
        Supplier<SemiMarkovAnalysis> analysis = () -> SemiMarkovAnalysis.of(fixture(law -> law));
        assertValue(
                () -> analysis.get().stayIn(Set.of("drifted", "broken")),
                analysis.get().stayIn(Set.of("broken")),
                SemiMarkovAnalysis.of(fixture(law -> Exponential.ofMean(3))).stayIn(Set.of("drifted", "broken")));
        StayDistribution repair = analysis.get().stayIn(Set.of("broken"));
        assertThat(reserialised(repair).cdf(2)).isEqualTo(repair.cdf(2));
        assertValue(() -> new Trajectory(List.of("a", "b"), 0.5, 2), new Trajectory(List.of("b", "a"), 0.5, 2));
        assertThat(new Trajectory(Collections.nCopies(10_000, "a"), 0.5, 2).toString())
                .hasSizeLessThan(200);
    }

    @Test
    void aProcessThatIsNeverUpIsWarnedOf() {
        List<State> states = List.of(
                State.stay("a", Exponential.ofMean(1)).next("a", 1),
                State.stay("b", Fixed.at(1)).next("a", 1));
        assertThat(SemiMarkovAnalysis.of(SemiMarkovModel.of(states, Set.of()))
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("No state is up");
        assertThat(SemiMarkovAnalysis.of(SemiMarkovModel.of(states, Set.of("b")))
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("No up state can be reached");
        assertThat(SemiMarkovAnalysis.of(fixture(law -> law)).run().warnings()).isEmpty();
    }

    @Test
    void mergingRoundALoopShowsItsError() {
        Clock wear = new Clock("wear", Gamma.erlang(2, 0.1));
        Clock shift = new Clock("shift", Exponential.ofMean(8));
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.race("day").onCarried(wear, "broken").on(shift, "night"),
                        State.race("night").onCarried(wear, "broken").on(shift, "day"),
                        State.stay("broken", Exponential.ofMean(2)).next("day", 1)),
                Set.of("day", "night"));
        SemiMarkovAnalysis merged = SemiMarkovAnalysis.of(model.carriedClocks(CarriedClocks.MERGED));
        Results results = merged.only(Set.of(Measure.MTTF)).run();
        // The shifts do not touch the wear, whose mean is 20.
        Estimate mttf = results.get(Measure.MTTF);
        assertThat(mttf.value()).isGreaterThan(21);
        assertThat(mttf.lower()).isCloseTo(20, within(1e-9));
        assertThat(results.warnings())
                .singleElement()
                .asString()
                .contains("carried round a loop", "mttf is 20, not " + Words.brief(mttf.value()));
        StayDistribution upTime = merged.stayIn(Set.of("day", "night"));
        assertThat(upTime.mean().lower()).isCloseTo(20, within(1e-9));
        assertThat(upTime.cdf(30).at(30).upper()).isCloseTo(wear.time().cdf(30), within(1e-9));
    }

    @Test
    void badModelsAreRefused() {
        State up = State.stay("up", Fixed.at(1)).next("a", 1);
        assertThatThrownBy(() ->
                        SemiMarkovModel.of(List.of(up, State.instant("a").next("up", 0.9)), Set.of("up")))
                .hasMessageContaining("a: the sum of the probabilities in next is 0.9");
        assertThatThrownBy(() -> SemiMarkovModel.of(
                        List.of(
                                up,
                                State.instant("a").next("b", 1),
                                State.instant("b").next("a", 1)),
                        Set.of("up")))
                .hasMessageContaining("a, b form a loop that takes no time");
        assertThatThrownBy(() -> SemiMarkovModel.of(
                        List.of(up, State.race("a").onCarried(new Clock("c", Fixed.at(1)), "up")), Set.of("up")))
                .hasMessageContaining("no state just before it");
    }
}
