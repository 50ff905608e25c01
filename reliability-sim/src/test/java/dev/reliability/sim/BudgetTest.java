package dev.reliability.sim;

import static dev.reliability.sim.testing.Fixtures.assertAgrees;
import static dev.reliability.sim.testing.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The work of a default run is counted in events, which must be judged rightly. */
class BudgetTest {
    private static long replicationsOf(Simulation simulation) {
        String note = simulation.run().notes().get(0);
        return Long.parseLong(note.replaceAll("Simulated (\\d+) .*", "$1"));
    }

    private static Simulation failures(Component component, double horizon) {
        return Simulation.of(SystemModel.of(component)).horizon(horizon).only(Set.of(Measure.FAILURES));
    }

    @Test
    void aWornOutUnitGetsFewReplications() {
        Component gearbox = Component.named("gearbox")
                .life(Weibull.ofShapeAndScale(3, 2000))
                .repair(Fixed.at(1))
                .repairEffect(RepairEffect.kijima1(1));
        Results results = failures(gearbox, 175_200).effort(0.1).run();
        assertThat(results.notes().get(0)).startsWith("Simulated 30 ");
        // The operating time u solves u + (u / 2000)³ = 175,200, and the cube is the number of failures.
        assertAgrees(results.byName(Measure.FAILURES).get("gearbox"), 86_685.8454665);
    }

    @Test
    void soDoesOneWhoseMeanLifeRestsOnAFewLongOnes() {
        Distribution life = Mixture.of(List.of(1 - 1e-7, 1e-7), List.of(Exponential.ofMean(1), Fixed.at(1e15)));
        Component flicker = Component.named("flicker").life(life).repair(Fixed.at(1));
        assertThat(replicationsOf(failures(flicker, 1e5).effort(0.1))).isLessThan(100);
    }

    @Test
    void aRunStopsOnceMoreDigitsAreOfNoUse() {
        Simulation simulation = failures(unit("trip", 20, 1), 8760);
        assertThat(replicationsOf(simulation)).isBetween(1000L, 3000L);
        assertThat(replicationsOf(simulation.replications(5000))).isEqualTo(5000);
    }

    @Test
    void aWearThatNoRunCouldFollowIsRefusedBeforeItStarts() {
        Component gearbox = Component.named("gearbox")
                .life(Weibull.ofShapeAndScale(3, 1))
                .repair(Fixed.at(0))
                .repairEffect(RepairEffect.kijima1(1));
        assertThat(failures(gearbox, 1e4).run().leftOut().get(Measure.FAILURES))
                .contains("more than 1000000000 events");
    }
}
