package dev.reliability.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.LogLogistic;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StripTableTest {
    static Stream<Distribution> laws() {
        return Stream.of(
                Weibull.ofShapeAndScale(1, 3),
                Weibull.ofShapeAndScale(1.8, 400),
                Weibull.ofShapeAndScale(0.7, 2).withLocation(5),
                Weibull.ofShapeAndScale(30, 1e12),
                Lognormal.ofMeanAndSd(10, 6),
                Lognormal.ofMuAndSigma(0, 2.5),
                LogLogistic.ofShapeAndScale(1.5, 9));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void drawsFollowTheLawIntoBothTails(Distribution law) {
        assertFollows(law, StripTable.of(law).orElseThrow().sampler(new Streams()));
    }

    @Test
    void soDoTheExponentialLayers() {
        Streams random = new Streams();
        assertFollows(Exponential.ofRate(1), () -> ExponentialLayers.draw(random.nextLong(), random));
    }

    /** Only this sees a fault in the caps, which take a few draws in a thousand. */
    @Test
    void capsOverNothingAreTheWholeLaw() {
        Distribution law = Weibull.ofShapeAndScale(2, Math.sqrt(2));
        Caps caps = new Caps(law, new double[] {0.2, 0.5, 1, 1.1, 3}, new double[4]);
        Streams random = new Streams();
        assertFollows(law, () -> caps.draw(random));
    }

    /** A chi-square test on cells that narrow towards both tails, where the caps matter. False alarms: 1e-6. */
    private static void assertFollows(Distribution law, DoubleSupplier sampler) {
        int draws = 4_000_000;
        double[] levels = IntStream.rangeClosed(-100, 100)
                .mapToDouble(i -> 1 / (1 + Math.exp(-i / 10.0)))
                .toArray();
        double[] cuts = Arrays.stream(levels).map(law::quantile).toArray();
        int[] seen = new int[cuts.length + 1];
        DoubleStream.generate(sampler).limit(draws).forEach(t -> seen[Math.abs(Arrays.binarySearch(cuts, t) + 1)]++);
        double statistic = 0;
        for (int i = 0; i < seen.length; i++) {
            double expected = draws * ((i < levels.length ? levels[i] : 1) - (i > 0 ? levels[i - 1] : 0));
            statistic += Math.pow(seen[i] - expected, 2) / expected;
        }
        assertThat(statistic).isLessThan(ChiSquaredDistribution.of(cuts.length).inverseSurvivalProbability(1e-6));
    }

    @Test
    void lawsThatRectanglesCannotCoverAreLeftToTheirOwnSamplers() {
        assertThat(StripTable.of(Weibull.ofShapeAndScale(0.01, 1))).isEmpty();
        assertThat(StripTable.of(Fixed.at(1))).isEmpty();
    }
}
