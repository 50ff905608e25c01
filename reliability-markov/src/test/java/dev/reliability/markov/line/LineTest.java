package dev.reliability.markov.line;

import static dev.reliability.markov.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {
    @ParameterizedTest
    @CsvSource({
        "0.35, 5, 4.4342893161, 9, 0.279000594884",
        "0.3, 6, 4.34210526316, 10, 0.275",
        "0.25, 7, 4.25730994152, 12, 0.270833333333"
    })
    void thePublishedOptima(double rate, int bestSize, double gain, int bestRelativeSize, double relativeGain) {
        Results results = Line.of(30, new Cell(rate, 3, 0.05)).spares(1).gainsBySize();
        assertThat(results.list(Measure.BEST_SIZE))
                .extracting(Estimate::value)
                .containsExactly((double) bestSize, (double) bestRelativeSize);
        assertClose(results.byName(Measure.BEST_GAIN).get("throughput-gain"), gain, 1e-11);
        assertClose(results.byName(Measure.BEST_GAIN).get("relative-gain"), relativeGain, 1e-11);
        assertThat(Line.of(4, new Cell(rate, 3, 0.05)).spares(1).gainsBySize().warnings())
                .hasSize(2);
    }

    @Test
    void unequalCells() {
        Results results = Line.of(
                        new Cell(0.2, 5, 0.1),
                        new Cell(0.25, 4, 0.08),
                        new Cell(0.3, 3, 0.12),
                        new Cell(0.05, 0.5, 0.1))
                .spares(1)
                .run();
        assertClose(results.get(Measure.THROUGHPUT), 7.93143344294, 1e-11);
        assertClose(results.get(Measure.THROUGHPUT_GAIN), 1.53348078779, 1e-11);
        assertClose(results.get(Measure.RELATIVE_GAIN), 0.193342199594, 1e-11);
        assertClose(results.get(Measure.EQUIVALENT_REPAIR_RATE), 2.77840909091, 1e-11);
    }

    @Test
    void reductionsNest() {
        Cell a = new Cell(0.2, 5, 0.1);
        Cell b = new Cell(0.25, 4, 0.3);
        assertClose(
                Line.of(Line.of(a, b).reduce(), a).run().get(Measure.THROUGHPUT),
                1 / (1 + 0.04 + 0.0625 + 0.04) / 0.3,
                1e-14);
        Line spared = Line.of(a, b, a).spares(1);
        assertClose(
                ExactAnalysis.of(SystemModel.of(spared.reduce().asComponent("line")))
                        .run()
                        .get(Measure.FAILURE_FREQUENCY),
                spared.run().get(Measure.FAILURE_FREQUENCY).value(),
                1e-14);
        assertThat(Line.of(a).spares(1).run().leftOut()).containsKey(Measure.EQUIVALENT_REPAIR_RATE);
    }

    @Property(seed = "1", tries = 40)
    void lumpingAgreesWithTheFullChain(@ForAll long seed) {
        Random random = new Random(seed);
        int spares = random.nextInt(4);
        int n = spares + 1 + random.nextInt(3);
        Cell[] cells = Stream.generate(
                        () -> new Cell(Math.exp(-9 * random.nextDouble()), Math.exp(random.nextGaussian()), 1))
                .limit(n)
                .toArray(Cell[]::new);
        Ctmc<List<Integer>> chain = Ctmc.explore(List.of(), (down, next) -> {
            IntStream.range(0, n)
                    .filter(i -> down.size() <= spares && !down.contains(i))
                    .forEach(i ->
                            next.rate(Stream.concat(down.stream(), Stream.of(i)).toList(), cells[i].failureRate()));
            if (!down.isEmpty()) {
                next.rate(down.subList(0, down.size() - 1), cells[down.get(down.size() - 1)].repairRate());
            }
        });
        assertThat(spares != 1 || chain.states().size() == n * n + 1).isTrue();
        Results full = MarkovAnalysis.of(MarkovModel.of(chain, down -> down.size() <= spares))
                .run();
        Results lumped = Line.of(cells).spares(spares).run();
        assertClose(
                lumped.get(Measure.STEADY_UNAVAILABILITY),
                full.get(Measure.STEADY_UNAVAILABILITY).value(),
                1e-13);
        assertClose(
                lumped.get(Measure.EQUIVALENT_FAILURE_RATE),
                1 / full.get(Measure.MEAN_UP_TIME).value(),
                1e-13);
        assertClose(
                lumped.get(Measure.EQUIVALENT_REPAIR_RATE),
                1 / full.get(Measure.MEAN_DOWN_TIME).value(),
                1e-13);
    }
}
