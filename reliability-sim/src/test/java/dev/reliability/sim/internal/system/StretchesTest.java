package dev.reliability.sim.internal.system;

import static dev.reliability.sim.testing.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.system.Block;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.RunSettings;
import org.junit.jupiter.api.Test;

class StretchesTest {
    /** The fitter can keep only 100 of the looms running, and the others take about a life to join the queue. */
    private static boolean drifts(double length) {
        Block looms = Block.kOfN(110, 200, unit("loom", 100, 1).crew(Crew.of("fitter", 1)));
        CompiledPlant plant = new CompiledPlant(SystemModel.of(looms), 1);
        Stretches stretches = new Stretches(plant, new StationaryStart(plant), length);
        return stretches.drifts(BatchRunner.run(stretches, RunSettings.defaults(), 40, null), 3, 0);
    }

    @Test
    void aWarmUpThatIsTooShortShowsAsDrift() {
        assertThat(drifts(1000)).isTrue();
        assertThat(drifts(10_000)).isFalse();
    }
}
