package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.Standby;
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
                .simulation(s -> s.replications(30_000).effort(0.1).confidence(1 - 1e-6));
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

    private static SystemModel maintained(Random random) {
        Crew crew = Crew.of("crew", 1 + random.nextInt(2))
                .callOut(random.nextBoolean() ? Fixed.at(0) : Exponential.ofMean(3))
                .busyCost(7)
                .standingCost(1);
        SparePool pool =
                SparePool.of("pool", random.nextInt(3), time(random, 25)).holdingCost(2);
        List<Component> parts = Stream.of("a", "b", "c")
                .map(name -> {
                    Component part = Component.named(name)
                            .life(time(random, 30 + random.nextInt(50)))
                            .repair(Exponential.ofMean(5 + random.nextInt(15)))
                            .repairCost(90)
                            .capacity(1 + random.nextInt(4));
                    part = random.nextInt(3) > 0 ? part.crew(crew).priority(random.nextInt(2)) : part;
                    return random.nextInt(3) == 0 ? part.spare(pool) : part;
                })
                .toList();
        Standby rule = new Standby(random.nextInt(3) / 2.0, random.nextBoolean() ? 1 : 0.7);
        Block pair = switch (random.nextInt(5)) {
            case 0 -> Block.series(Block.standby(1 + random.nextInt(2), rule, 3, parts.get(0)), parts.get(1));
            case 1 -> Block.standby(1, rule, parts.get(0), parts.get(1));
            case 2 -> Block.standby(1, rule, 2, Block.series(parts.get(0), parts.get(1)));
            case 3 -> Block.standby(1, rule, Block.standby(1, rule, 2, parts.get(0)), parts.get(1));
            default -> Block.parallel(Block.kOfN(2, 3, parts.get(0)), parts.get(1));
        };
        SystemModel model = SystemModel.of(Block.kOfN(1 + random.nextInt(2), pair, parts.get(2)))
                .demand(4)
                .lostOutputCost(3)
                .outageCost(20)
                .whileDown(random.nextInt(3) == 0 ? WhileDown.SUSPENDED : WhileDown.RUNNING);
        return random.nextInt(3) == 0
                ? model.commonCause(new CommonCause("surge", time(random, 90), List.of("a", "c")))
                : model;
    }

    @Property(seed = "2", tries = 40)
    void onRandomMaintainedSystems(@ForAll long seed) {
        assertEnginesAgree(maintained(new Random(seed)));
    }

    @Property(seed = "3", tries = 10)
    void onAgeReplacement(@ForAll long seed) {
        Random random = new Random(seed);
        List<Component> parts = Stream.of("a", "b")
                .map(name -> Component.named(name)
                        .life(Weibull.ofShapeAndScale(2, 50))
                        .repair(Lognormal.ofMeanAndSd(9, 4))
                        .repairCost(50)
                        .preventive(Preventive.atAge(20 + random.nextInt(40))
                                .duration(random.nextBoolean() ? Fixed.at(0) : Exponential.ofMean(3))
                                .cost(8)))
                .toList();
        Study study = Study.of(SystemModel.of(block(random, parts, 2)).outageCost(5))
                .simulation(s -> s.confidence(1 - 1e-6).effort(0.2));
        Results exact = study.engine(Engine.EXACT).run();
        Results simulated = study.engine(Engine.SIMULATION).run();
        for (Measure measure : List.of(Measure.STEADY_UNAVAILABILITY, Measure.FAILURE_FREQUENCY, Measure.COST_RATE)) {
            assertThat(exact.get(measure).value())
                    .as(measure.key())
                    .isBetween(
                            simulated.get(measure).lower(),
                            simulated.get(measure).upper());
        }
    }
}
