package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.LifeFamily;
import dev.reliability.fit.LifeFit;
import dev.reliability.study.file.Models;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PropagationTest {
    private static final LifeFit<Distribution> FIT =
            LifeFit.of(LifeData.builder().add(100, 100, 12, 0).build(), LifeFamily.EXPONENTIAL);

    private static Study pump(List<Distribution> lives) {
        return Study.of(
                SystemModel.of(Component.named("pump").life(lives.get(0)).repair(Exponential.ofMean(10))));
    }

    @Test
    void oneParameterGivesTheImageOfItsOwnBounds() {
        Estimate spread =
                Propagation.of(List.of(FIT), PropagationTest::pump).run().get(Measure.STEADY_UNAVAILABILITY);
        Estimate mean = FIT.parameters().get("mean");
        assertThat(spread.lower()).isCloseTo(10 / (10 + mean.upper()), withinPercentage(1));
        assertThat(spread.upper()).isCloseTo(10 / (10 + mean.lower()), withinPercentage(1));
    }

    @Test
    void simulationNoiseIsTakenOut() {
        Function<Engine, Estimate> by = engine -> Propagation.of(
                        List.of(FIT),
                        lives -> pump(lives)
                                .horizon(200)
                                .engine(engine)
                                .only(Set.of(Measure.MEAN_UNAVAILABILITY))
                                .simulation(s -> s.replications(1500)))
                .run()
                .get(Measure.MEAN_UNAVAILABILITY);
        assertThat(by.apply(Engine.SIMULATION).standardError())
                .isCloseTo(by.apply(Engine.EXACT).standardError(), withinPercentage(15));
    }

    @Test
    void twelveFailuresLeaveTheFansRiskWideOpen() {
        Estimate spread = Models.example("generator-fans")
                .propagation(study -> study.engine(Engine.EXACT))
                .run()
                .get(Measure.STEADY_UNAVAILABILITY);
        assertThat(spread.upper() / spread.lower()).isBetween(30.0, 200.0);
    }
}
