package dev.reliability.markov.semimarkov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.distribution.TruncatedNormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.markov.semimarkov.AddingStays.Law;
import dev.reliability.markov.semimarkov.AddingStays.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laplace inversion where the terms of its series vanish between harmonics, against sums over the paths. */
class NearlyPeriodicTest {
    private static final Set<Measure> INVERTED =
            Set.of(Measure.UNAVAILABILITY, Measure.MEAN_UNAVAILABILITY, Measure.SYSTEM_FAILURES, Measure.UNRELIABILITY);

    private static AddingStays dailyService(Law law, double unit) {
        return new AddingStays(
                law, unit, List.of(new Stay(true, 22, 0, Map.of(1, 1.0)), new Stay(false, 2, 1, Map.of(0, 1.0))));
    }

    private static void assertWithinItsError(Object what, Estimate found, double truth) {
        double size = Math.max(1, truth);
        assertThat(found.error()).as("%s", what).isLessThanOrEqualTo(1e-6 * size);
        assertThat(found.value()).as("%s: %s", what, found).isCloseTo(truth, within(found.error() + 1e-14 * size));
    }

    /** Checks the figures that are given, and returns the reasons for the others. */
    private static Map<Measure, String> check(AddingStays process, double time) {
        Results results = SemiMarkovAnalysis.of(process.model())
                .times(time)
                .horizon(time)
                .only(INVERTED)
                .run();
        Map<Measure, DoubleSupplier> truths = Map.of(
                Measure.UNAVAILABILITY, () -> process.unavailability(time),
                Measure.MEAN_UNAVAILABILITY, () -> process.meanUnavailability(time),
                Measure.SYSTEM_FAILURES, () -> process.outages(time),
                Measure.UNRELIABILITY, () -> process.unreliability(time));
        truths.forEach((measure, truth) -> {
            if (!results.leftOut().containsKey(measure)) {
                assertWithinItsError(
                        List.of(measure, time, process), results.list(measure).get(0), truth.getAsDouble());
            }
        });
        return results.leftOut();
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 0.05, 1679", "GAMMA, 0.01, 1681"})
    void aDailyService(Law law, double unit, double time) {
        assertThat(check(dailyService(law, unit), time)).isEmpty();
    }

    @Test
    void loopsThatShareOnlyAHighHarmonic() {
        // Rounds of 24 and of 25 hours end on the hour, long after the day itself is forgotten.
        List<Stay> stays = List.of(
                new Stay(true, 22, 0, Map.of(1, 0.5, 2, 0.5)),
                new Stay(false, 2, 1, Map.of(0, 1.0)),
                new Stay(false, 3, 1, Map.of(0, 1.0)));
        assertThat(check(new AddingStays(Law.NORMAL, 0.04, stays), 1000.3)).isEmpty();
    }

    @Tag("statistical")
    @Test
    void aDailyServiceOfUniformLength() {
        assertThat(check(dailyService(Law.UNIFORM, 0.25), 1678.5)).isEmpty();
    }

    @Tag("statistical")
    @Test
    void aLongRowOfStatesWithoutALoop() {
        List<Stay> stays = IntStream.range(0, 300)
                .mapToObj(i -> new Stay(i % 2 == 0, i < 2 ? 3 : 1, i < 2 ? 1 : 0, Map.of(Math.min(i + 1, 299), 1.0)))
                .toList();
        AddingStays row = new AddingStays(Law.NORMAL, 0.3, stays);
        Results results = SemiMarkovAnalysis.of(row.model())
                .times(251.5)
                .only(Set.of(Measure.UNAVAILABILITY))
                .run();
        assertWithinItsError("row", results.list(Measure.UNAVAILABILITY).get(0), row.unavailability(251.5));
    }

    @Test
    void aRandomStartLeavesARippleOnAFixedRound() {
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.stay("waiting", Exponential.ofMean(10)).next("working", 1),
                        State.stay("working", Fixed.at(22)).next("service", 1),
                        State.stay("service", Fixed.at(2)).next("working", 1)),
                Set.of("waiting", "working"));
        // It is in service at the 23rd hour of a day if it waited up to 1 hour, or 23 to 25, or 47 to 49 and so on.
        double truth = 1 - Math.exp(-0.1) + (Math.exp(-2.3) - Math.exp(-2.5)) / (1 - Math.exp(-2.4));
        Results results = SemiMarkovAnalysis.of(model).times(87_599).run();
        assertWithinItsError("ripple", results.list(Measure.UNAVAILABILITY).get(0), truth);
    }

    @Test
    void aStayOfManyRegularRounds() {
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.stay("round", TruncatedNormal.ofMuAndSigma(24, 0.1))
                                .next("round", 0.99)
                                .next("broken", 0.01),
                        State.stay("broken", Fixed.at(1)).next("round", 1)),
                Set.of("round"));
        double cdf = 0;
        double density = 0;
        for (int rounds = 1; rounds < 200; rounds++) {
            NormalDistribution sum = new NormalDistribution(null, 24 * rounds, 0.1 * Math.sqrt(rounds));
            cdf += 0.01 * Math.pow(0.99, rounds - 1) * sum.cumulativeProbability(2401);
            density += 0.01 * Math.pow(0.99, rounds - 1) * sum.density(2401);
        }
        StayDistribution upTime = SemiMarkovAnalysis.of(model).stayIn(Set.of("round"));
        assertWithinItsError("cdf", upTime.cdf(2401).at(2401), cdf);
        assertWithinItsError("density", upTime.density(2401), density);
    }

    @Test
    void whatIsOutOfReachIsLeftOutWithTheReason() {
        assertThat(check(dailyService(Law.NORMAL, 0.001), 87_599))
                .containsOnlyKeys(Measure.UNAVAILABILITY, Measure.MEAN_UNAVAILABILITY, Measure.SYSTEM_FAILURES)
                .allSatisfy((measure, reason) -> assertThat(reason).contains("too regular"));
    }

    @Tag("statistical")
    @Test
    void randomProcessesAreRightOrLeftOut() {
        SplittableRandom random = new SplittableRandom(1);
        int processes = 150;
        int leftOut = 0;
        for (int i = 0; i < processes; i++) {
            Law law = List.of(Law.values()).get(i % 3);
            List<Stay> stays = new ArrayList<>();
            int size = random.nextInt(2, 5);
            for (int state = 0; state < size; state++) {
                int next = (state + 1) % size;
                int other = random.nextInt(size);
                double chance = Math.scalb(1.0, -random.nextInt(1, 12));
                stays.add(new Stay(
                        state == 0 || (next != 0 && random.nextBoolean()),
                        random.nextInt(2, 25),
                        random.nextInt(2),
                        state > 1 || other == next ? Map.of(next, 1.0) : Map.of(next, 1 - chance, other, chance)));
            }
            double unit = (law == Law.NORMAL ? 0.2 : 3) * Math.pow(10, -3 * random.nextDouble());
            double hour = Math.ceil(Math.pow(10, random.nextDouble(1, law == Law.UNIFORM ? 2.8 : 3.5)));
            double time = hour + (random.nextBoolean() ? 0 : Math.pow(10, -5 * random.nextDouble()));
            leftOut += check(new AddingStays(law, unit, stays), time).size();
        }
        assertThat(leftOut).isLessThan(processes * INVERTED.size() / 4);
    }

    private static Results afterAYear(Distribution outage) {
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.stay("up", Exponential.ofMean(100)).next("down", 1),
                        State.stay("down", outage).next("up", 1)),
                Set.of("up"));
        return SemiMarkovAnalysis.of(model)
                .times(8760)
                .only(Set.of(Measure.AVAILABILITY))
                .run();
    }

    private static final Distribution WITH_A_PEAK =
            Mixture.of(List.of(0.1, 0.9), List.of(TruncatedNormal.ofMuAndSigma(4, 0.001), Exponential.ofMean(8)));

    @Test
    void aNarrowPartOfAMixtureIsFound() {
        assertWithinItsError(
                "A", afterAYear(WITH_A_PEAK).curve(Measure.AVAILABILITY).at(8760), 100 / 107.6);
    }

    /** A user's law, whose parts cannot be seen. */
    private record Opaque(Distribution law) implements Distribution {
        @Override
        public double density(double t) {
            return law.density(t);
        }

        @Override
        public double cdf(double t) {
            return law.cdf(t);
        }

        @Override
        public double survival(double t) {
            return law.survival(t);
        }
    }

    @Test
    void aPeakThatIsMissedLeavesTheFigureOut() {
        assertThat(afterAYear(new Opaque(WITH_A_PEAK)).leftOut().get(Measure.AVAILABILITY))
                .contains("too narrow");
    }

    @Test
    void aVerySharpLawHasNoDensityFarOut() {
        Distribution sharp = Weibull.ofShapeAndScale(1200, 22);
        assertThat(DoubleStream.iterate(30, t -> t < 50, t -> t + 0.01)
                        .map(sharp::density)
                        .sum())
                .isZero();
    }
}
