package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import dev.reliability.study.file.Models;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The three engines against each other, on random systems. */
class EnginesAgreeTest {
    static Distribution time(Random random, double mean) {
        return switch (random.nextInt(6)) {
            case 0 -> Gamma.erlang(2, 2 / mean);
            case 1 ->
                Mixture.of(List.of(0.5, 0.5), List.of(Exponential.ofMean(mean / 2), Exponential.ofMean(1.5 * mean)));
            default -> Exponential.ofMean(mean);
        };
    }

    static Block block(Random random, List<Component> components, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return components.get(random.nextInt(components.size()));
        }
        int n = 2 + random.nextInt(2);
        return random.nextInt(3) == 0
                ? Block.kOfN(1 + random.nextInt(n), n, block(random, components, depth - 1))
                : Block.kOfN(
                        1 + random.nextInt(n),
                        Stream.generate(() -> block(random, components, depth - 1))
                                .limit(n)
                                .toArray(Block[]::new));
    }

    /** Simulated figures get an interval that a right one misses about once in a million. */
    static void assertEnginesAgree(SystemModel model) {
        Study study = Study.of(model)
                .horizon(120)
                .times(15, 150)
                .simulation(s -> s.replications(3000).confidence(1 - 1e-6));
        Results chain = study.engine(Engine.MARKOV).run();
        Results formulas = ExactAnalysis.of(model).horizon(120).times(15, 150).run();
        Results simulated = study.engine(Engine.SIMULATION).run();
        assertThat(chain.measures()).contains(Measure.MEAN_AVAILABILITY, Measure.MTTF, Measure.FAILURES);
        for (Results other : List.of(formulas, simulated)) {
            for (Measure measure : chain.measures()) {
                for (int i = 0;
                        other.measures().contains(measure)
                                && i < chain.list(measure).size();
                        i++) {
                    Estimate figure = other.list(measure).get(i);
                    double value = chain.list(measure).get(i).value();
                    assertThat(value)
                            .as("%s %s", measure, figure)
                            .isBetween(figure.lower() - 1e-9 * value, figure.upper() + 1e-9 * value);
                }
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void onRandomSystems(@ForAll long seed) {
        Random random = new Random(seed);
        List<Component> components = Stream.of("a", "b", "c")
                .map(name -> {
                    Component component = Component.named(name).life(time(random, 20 + random.nextInt(50)));
                    return random.nextInt(5) == 0 ? component : component.repair(time(random, 5 + random.nextInt(20)));
                })
                .toList();
        assertEnginesAgree(SystemModel.of(block(random, components, 2))
                .whileDown(random.nextInt(3) == 0 ? WhileDown.SUSPENDED : WhileDown.RUNNING));
    }

    @Test
    void autoTakesEachFigureFromTheCheapestExactEngine() {
        Results results = Models.example("mower-fleet").study().run();
        assertThat(Stream.of(Measure.STEADY_AVAILABILITY, Measure.MEAN_AVAILABILITY, Measure.MTTF, Measure.RELIABILITY)
                        .map(m -> results.list(m).get(0).method()))
                .containsExactly(Method.CLOSED_FORM, Method.QUADRATURE, Method.ELIMINATION, Method.UNIFORMIZATION);
    }

    @Test
    void autoSimulatesWhenTheChainIsTooLarge() {
        Block[] many = IntStream.range(0, 40)
                .mapToObj(
                        i -> Component.named("u" + i).life(Gamma.erlang(2, 0.1)).repair(Exponential.ofMean(5)))
                .toArray(Block[]::new);
        assertThat(Study.of(SystemModel.of(Block.kOfN(32, many)))
                        .simulation(s -> s.replications(200))
                        .run()
                        .get(Measure.MTTF)
                        .method())
                .isEqualTo(Method.SIMULATION);
    }
}
