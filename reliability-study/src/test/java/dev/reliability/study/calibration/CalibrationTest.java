package dev.reliability.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.sim.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * Each simulated interval covers the truth at its stated level or comes with a warning, and friendly models get none.
 *
 * <p>System properties: {@code calibration.seeds} is the number of runs of a model that is not thinned, {@code
 * calibration.offset} the number of the first run, and {@code calibration.models} a regular expression for the names of
 * the models to run.
 */
@Tag("statistical")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CalibrationTest {
    private static final int USUAL_SEEDS = 400;
    private static final int SEEDS = Integer.getInteger("calibration.seeds", USUAL_SEEDS);
    private static final long OFFSET = Long.getLong("calibration.offset", 0);
    private static final String NAMES = System.getProperty("calibration.models", ".*");

    // The chance of a false alarm is shared out evenly among the models and their figures, and among the pools.
    private static final double FALSE_ALARMS_OF_FIGURES = 0.007;
    private static final double FALSE_ALARMS_OF_POOLS = 0.003;

    private final List<Case> friendly = FriendlyModels.all();
    private final List<Case> hostile = HostileModels.all();
    private final List<Case> all =
            Stream.concat(friendly.stream(), hostile.stream()).toList();
    private final Map<String, Runs> played = new HashMap<>();

    private Runs runsOf(Case model) {
        return played.computeIfAbsent(model.name(), name -> Runs.of(model, SEEDS, OFFSET));
    }

    private static List<Case> chosen(List<Case> models) {
        return models.stream().filter(model -> model.name().matches(NAMES)).toList();
    }

    private MissLimit limitOfEachFigure(Case model) {
        return MissLimit.of(
                model.runs(SEEDS),
                model.level(),
                FALSE_ALARMS_OF_FIGURES / all.size() / model.truths().size());
    }

    private static MissLimit limitOf(Pool pool, int seeds) {
        return MissLimit.of(pool.runs(seeds), pool.level(), FALSE_ALARMS_OF_POOLS / (2 * Pool.MOST));
    }

    private static long silentMisses(List<Outcome> outcomes) {
        return outcomes.stream().filter(Outcome::isSilentMiss).count();
    }

    @TestFactory
    Stream<DynamicTest> eachFigureCoversOrIsWarnedOf() {
        assertThat(chosen(all)).as("the models named %s", NAMES).isNotEmpty();
        return DynamicTest.stream(chosen(all).stream(), Case::name, model -> {
            Runs runs = runsOf(model);
            int most = limitOfEachFigure(model).most();
            assertThat(model.truths().stream()
                            .filter(truth -> silentMisses(runs.outcomes(truth)) > most)
                            .map(runs::describe))
                    .as("figures with more than %d silent misses", most)
                    .isEmpty();
        });
    }

    @TestFactory
    Stream<DynamicTest> friendlyModelsGiveUsefulFiguresAndNoWarning() {
        return DynamicTest.stream(chosen(friendly).stream(), Case::name, model -> {
            Runs runs = runsOf(model);
            assertThat(runs.warnings().stream().limit(3))
                    .as("%s, of %d warnings", model.name(), runs.warnings().size())
                    .isEmpty();
            for (Truth truth : model.truths()) {
                String figure = runs.describe(truth);
                assertThat(runs.outcomes(truth)).as(figure).doesNotContain(Outcome.DECLINED, Outcome.LOST);
                // An interval could also cover by saying nothing, or because the truth is vague.
                double halfWidth = runs.each(truth, Estimate::error).average().orElseThrow();
                assertThat(halfWidth).as("half-width of %s", figure).isLessThan(Math.abs(truth.value()) / 2);
                assertThat(truth.error()).as("error of the truth of %s", figure).isLessThan(halfWidth / 50);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> eachKindOfFigureCoversOrIsWarnedOf() {
        return Stream.concat(poolTests("friendly", friendly), poolTests("hostile", hostile));
    }

    private Stream<DynamicTest> poolTests(String group, List<Case> models) {
        return DynamicTest.stream(
                Pool.allOf(chosen(models)).stream()
                        .filter(pool -> !pool.figures().isEmpty()),
                pool -> group + ": " + pool.name(),
                pool -> assertThat(silentMisses(pool.independentOutcomes(this::runsOf)))
                        .as("%s: %s, silent misses in %d runs", group, pool.name(), pool.runs(SEEDS))
                        .isLessThanOrEqualTo(limitOf(pool, SEEDS).most()));
    }

    /** The union bound over all limits on misses, which holds however the figures are correlated. */
    private double falseAlarmRate() {
        double ofFigures = all.stream()
                .mapToDouble(model ->
                        model.truths().size() * limitOfEachFigure(model).falseAlarmRate())
                .sum();
        double ofPools = Stream.concat(Pool.allOf(friendly).stream(), Pool.allOf(hostile).stream())
                .mapToDouble(pool -> limitOf(pool, SEEDS).falseAlarmRate())
                .sum();
        return ofFigures + ofPools;
    }

    @Test
    void aCalibratedSimulatorRarelyFails() {
        assertThat(all.stream().map(model -> model.seed(0)))
                .hasSizeGreaterThanOrEqualTo(30)
                .doesNotHaveDuplicates();
        assertThat(falseAlarmRate()).isLessThan(0.01);
    }

    @Test
    void anyKindOfFigureThatCovered88PercentWouldFail() {
        assertThat(Pool.allOf(friendly))
                .filteredOn(pool -> pool.level() == Kind.USUAL_LEVEL)
                .allSatisfy(pool -> assertThat(limitOf(pool, USUAL_SEEDS).chanceOfFailing(0.88))
                        .as(pool.name())
                        .isGreaterThan(0.99));
    }

    @Test
    void everySimulatedMeasureHasAFriendlyModel() {
        Simulation system = Simulation.of(FriendlyModels.withEverything())
                .horizon(365)
                .times(40)
                .effort(0.01);
        Simulation process = Simulation.of(FriendlyModels.process()).configuredLike(system);
        assertThat(friendlyMeasures(model -> model.ownKind().isEmpty()))
                .isEqualTo(system.run().measures());
        assertThat(friendlyMeasures(model -> model.ownKind().equals(Optional.of(Kind.PROCESS))))
                .isEqualTo(process.run().measures());
        assertThat(friendlyMeasures(model -> model.baseline().isPresent()))
                .isEqualTo(
                        system.differenceFrom(FriendlyModels.withEverything()).measures());
    }

    private Set<Measure> friendlyMeasures(Predicate<Case> which) {
        return friendly.stream()
                .filter(which)
                .flatMap(model -> model.measures().stream())
                .collect(Collectors.toSet());
    }

    @AfterAll
    void printTheTable() {
        Predicate<Case> wasRun = model -> played.containsKey(model.name());
        System.out.println(CalibrationTable.of(
                friendly.stream().filter(wasRun).toList(),
                hostile.stream().filter(wasRun).toList(),
                this::runsOf));
        System.out.printf(
                Locale.ROOT,
                "%d friendly and %d hostile models, %d figures, up to %d seeds each. False-alarm rate: at most %.2f %%.%n",
                friendly.size(),
                hostile.size(),
                all.stream().mapToInt(model -> model.truths().size()).sum(),
                SEEDS,
                100 * falseAlarmRate());
    }
}
