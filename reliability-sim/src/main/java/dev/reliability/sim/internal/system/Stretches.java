package dev.reliability.sim.internal.system;

import dev.reliability.core.internal.figures.Request;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.replication.Experiment;
import dev.reliability.sim.internal.replication.Tally;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Stretches of a system's long run. Each starts near the stationary state, and its first fifth is discarded as warm-up.
 * The loops only record from time 0, so one replication is played to several ends, which are then subtracted.
 *
 * <p>The observations are those of a system, each per unit of time.
 */
@SuppressWarnings("serial")
final class Stretches implements Experiment {
    /** A stretch has this many parts, of which two are the warm-up. */
    static final int PARTS = 10;

    private static final int MEASURED_PARTS = PARTS - 2;

    /** The figures that are tested for drift. */
    private static final int[] WATCHED = {
        ObservationLayout.DOWN_SHARE, ObservationLayout.OUTAGES, ObservationLayout.THROUGHPUT, ObservationLayout.COST
    };

    final SystemExperiment whole;
    final ObservationLayout layout;
    final double warmUp;
    final double measured;

    // These slots follow the system's. The first two repeat the shares, with outages as denominator.
    final int downPerOutage;
    final int upPerOutage;
    private final int firstDrift;

    private final SystemExperiment[] untilEnds;

    Stretches(CompiledPlant plant, StationaryStart start, double length) {
        whole = SystemExperiment.fastest(plant, Request.DEFAULT.withHorizon(length))
                .from(start);
        warmUp = 2 * length / PARTS;
        measured = length - warmUp;
        untilEnds = new SystemExperiment[] {whole.until(warmUp / 2), whole.until(warmUp), whole};
        layout = whole.layout;
        downPerOutage = layout.size();
        upPerOutage = downPerOutage + 1;
        firstDrift = downPerOutage + 2;
    }

    /**
     * Returns whether a figure differs between the second half of the warm-up and what was measured. A start that has not
     * worn off shows more there than in the measured part itself.
     *
     * @param sigmas the standard errors by which it must
     * @param edges the share by which the measured part can be out for cutting through a cycle
     */
    boolean drifts(Tally tally, double sigmas, double edges) {
        return IntStream.range(0, WATCHED.length).anyMatch(i -> {
            // A part that met no rare event has no scatter of its own, so that of the other parts is a floor.
            double error = Math.max(
                    tally.standardError(firstDrift + i),
                    Math.sqrt(MEASURED_PARTS + 1) * tally.standardError(WATCHED[i]));
            double harmless = ((MEASURED_PARTS + 1) * edges + 1e-9) * tally.mean(WATCHED[i]);
            return Math.abs(tally.mean(firstDrift + i)) > sigmas * error + harmless;
        });
    }

    @Override
    public int observationCount() {
        return firstDrift + WATCHED.length;
    }

    @Override
    public double expectedEvents() {
        return Arrays.stream(untilEnds)
                .mapToDouble(SystemExperiment::expectedEvents)
                .sum();
    }

    @Override
    public int denominatorOf(int observation) {
        return observation == downPerOutage || observation == upPerOutage ? ObservationLayout.OUTAGES : observation;
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        Replicator[] loops =
                Arrays.stream(untilEnds).map(end -> end.replicator(checkpoint)).toArray(Replicator[]::new);
        double[][] totals = new double[loops.length][layout.size()];
        return (key, rates) -> {
            for (int end = 0; end < loops.length; end++) {
                Arrays.fill(totals[end], 0);
                loops[end].play(key, totals[end]);
                for (int slot = 0; slot < layout.size(); slot++) {
                    totals[end][slot] *= layout.isPerTime(slot) ? untilEnds[end].request.horizon() : 1;
                }
            }
            for (int slot = 0; slot < layout.size(); slot++) {
                rates[slot] = Math.max(0, totals[2][slot] - totals[1][slot]) / measured;
            }
            rates[downPerOutage] = rates[ObservationLayout.DOWN_SHARE];
            rates[upPerOutage] = rates[ObservationLayout.UP_SHARE];
            for (int i = 0; i < WATCHED.length; i++) {
                int slot = WATCHED[i];
                rates[firstDrift + i] = (totals[1][slot] - totals[0][slot]) / (warmUp / 2) - rates[slot];
            }
        };
    }
}
