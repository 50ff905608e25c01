package dev.reliability.study;

import static dev.reliability.core.testing.Generators.exponential;
import static dev.reliability.core.testing.Generators.logUniform;
import static dev.reliability.core.testing.Generators.phaseType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.testing.Feature;
import dev.reliability.core.testing.SystemGenerators;
import dev.reliability.study.file.Models;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three engines against each other, on generated systems. Each must give all its {@link RequiredMeasures}. */
class EnginesAgreeTest {
    private static final Set<Feature> STRUCTURES =
            Set.of(Feature.COPIES, Feature.SHARED, Feature.UNREPAIRED, Feature.SUSPENDED);

    /** Mostly exponential, which keeps the chains small. */
    private static Arbitrary<Distribution> times(double leastMean, double mostMean) {
        Arbitrary<Double> means = logUniform(leastMean, mostMean);
        return Arbitraries.frequencyOf(Tuple.of(2, exponential(means)), Tuple.of(1, phaseType(means)));
    }

    @Provide
    Arbitrary<SystemModel> independent() {
        return SystemGenerators.of(times(20, 70), times(5, 25), STRUCTURES).systems(5);
    }

    @Provide
    Arbitrary<SystemModel> maintained() {
        Set<Feature> features = Feature.allBut(
                Feature.UNREPAIRED,
                Feature.AGE_SERVICE,
                Feature.CALENDAR_SERVICE,
                Feature.INSPECTION,
                Feature.IMPERFECT_REPAIR);
        return SystemGenerators.of(times(30, 80), times(5, 20), features).systems(4);
    }

    @Provide
    Arbitrary<SystemModel> replacedAtAnAge() {
        Arbitrary<Distribution> lives =
                Combinators.combine(logUniform(1, 4), logUniform(30, 80)).as(Weibull::ofShapeAndScale);
        Arbitrary<Distribution> repairs = logUniform(3, 12).map(mean -> Lognormal.ofMeanAndSd(mean, mean / 2));
        Set<Feature> features = Set.of(Feature.COPIES, Feature.SHARED, Feature.AGE_SERVICE, Feature.COSTS);
        return SystemGenerators.of(lives, repairs, features)
                .systems(4)
                .filter(model -> model.components().stream()
                        .anyMatch(part -> part.preventive().isPresent()))
                .map(model -> model.outageCost(5));
    }

    /** Simulated figures get an interval that a right one misses about once in a million. */
    static Study studyOf(SystemModel model) {
        return Study.of(model)
                .horizon(120)
                .times(15, 150)
                .simulation(s -> s.replications(30_000).effort(0.1).confidence(1 - 1e-6));
    }

    static Results formulas(SystemModel model) {
        return ExactAnalysis.of(model).horizon(120).times(15, 150).run();
    }

    private static void assertGives(String engine, Results results, Set<Measure> required) {
        assertThat(results.measures())
                .as("the measures of %s, which left out %s", engine, results.leftOut())
                .containsAll(required);
    }

    /** Asserts that each figure of the reference lies in the interval of the other engine, if that has its measure. */
    private static void assertWithin(Results reference, Results other, double rounding) {
        for (Measure measure : reference.measures()) {
            if (other.measures().contains(measure)) {
                List<Estimate> expected = reference.list(measure);
                assertThat(other.list(measure)).as(measure.key()).hasSameSizeAs(expected);
                for (int i = 0; i < expected.size(); i++) {
                    Estimate figure = other.list(measure).get(i);
                    double value = expected.get(i).value();
                    assertThat(value)
                            .as("%s %s", measure, figure)
                            .isBetween(figure.lower() - rounding * value, figure.upper() + rounding * value);
                }
            }
        }
    }

    private static void assertAgreeWithTheChain(SystemModel model) {
        RequiredMeasures required = new RequiredMeasures(model);
        Results chain = studyOf(model).engine(Engine.MARKOV).run();
        Results formulas = formulas(model);
        Results simulated = studyOf(model).engine(Engine.SIMULATION).run();
        assertGives("the Markov engine", chain, required.ofMarkovEngine());
        assertGives("the formulas", formulas, required.ofFormulas());
        assertGives("the simulator", simulated, required.ofSimulator());
        assertWithin(chain, formulas, 1e-9);
        assertWithin(chain, simulated, 1e-9);
    }

    @Property(seed = "1", tries = 25)
    void onIndependentComponents(@ForAll("independent") SystemModel model) {
        assertAgreeWithTheChain(model);
    }

    @Tag("statistical")
    @Property(seed = "11", tries = 200)
    void onManyIndependentComponents(@ForAll("independent") SystemModel model) {
        onIndependentComponents(model);
    }

    @Property(seed = "2", tries = 15)
    void onMaintainedSystems(@ForAll("maintained") SystemModel model) {
        assertAgreeWithTheChain(model);
    }

    @Tag("statistical")
    @Property(seed = "12", tries = 150)
    void onManyMaintainedSystems(@ForAll("maintained") SystemModel model) {
        onMaintainedSystems(model);
    }

    @Property(seed = "3", tries = 10)
    void onAgeReplacement(@ForAll("replacedAtAnAge") SystemModel model) {
        Study study = Study.of(model)
                .horizon(120)
                .times(15, 150)
                .simulation(s -> s.confidence(1 - 1e-6).effort(0.2));
        RequiredMeasures required = new RequiredMeasures(model);
        Results formulas = formulas(model);
        Results simulated = study.engine(Engine.SIMULATION).run();
        assertGives("the formulas", formulas, required.ofFormulas());
        assertGives("the simulator", simulated, required.ofSimulator());
        assertWithin(formulas, simulated, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "machining-centre, steady-availability steady-unavailability failure-frequency mean-up-time mean-down-time mttf",
        "machining-centre, state-probability down-time-share availability unavailability reliability unreliability",
        "spare-cell, best-size best-gain throughput-gain-by-size relative-gain-by-size",
        "band-saw, interval adjustment-date overhaul-period interval-reliability conditional-reliability"
    })
    void aKindWithOneEngineGivesItsFigures(String example, String keys) {
        Set<Measure> required = Stream.of(keys.split(" "))
                .map(key -> Words.choose("measure", key, Measure.class))
                .collect(Collectors.toSet());
        assertGives(example, Models.example(example).study().run(), required);
    }

    @Test
    void anEngineThatDropsAFigureFails() {
        Component pump = Component.named("pump").life(Exponential.ofMean(40)).repair(Exponential.ofMean(9));
        SystemModel model = SystemModel.of(Block.series(2, pump.repairCost(3)));
        Set<Measure> required = new RequiredMeasures(model).ofFormulas();
        Results all = formulas(model);
        assertThat(required).isEqualTo(all.measures());
        for (Measure dropped : required) {
            Results rest = Results.builder()
                    .putAll(all)
                    .retain(EnumSet.complementOf(EnumSet.of(dropped)))
                    .build();
            assertThatThrownBy(() -> assertGives("the formulas", rest, required))
                    .isInstanceOf(AssertionError.class);
        }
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
