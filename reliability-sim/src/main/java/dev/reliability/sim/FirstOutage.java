package dev.reliability.sim;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.Checks;
import dev.reliability.core.internal.Request;
import dev.reliability.sim.internal.Blocks;
import dev.reliability.sim.internal.Experiment;
import dev.reliability.sim.internal.Intervals;
import dev.reliability.sim.internal.Settings;
import dev.reliability.sim.internal.Streams;
import dev.reliability.sim.internal.Tally;
import java.util.function.Function;

/** Replications that each run to the first outage, however long that takes, for the mean time to it. */
final class FirstOutage implements Experiment {
    private static final double USUAL_BUDGET = 1e7;
    private static final int PILOTS = 20;
    private static final int FEWEST = 100;

    private final SystemExperiment system;
    private final double events;

    private FirstOutage(SystemExperiment system, double events) {
        this.system = system;
        this.events = events;
    }

    /** Spends about as many events as {@code spent}, those of the run over the horizon, and at least ten million. */
    static void addTo(Results.Builder results, Plant plant, Settings settings, double spent) {
        SystemExperiment system = SystemExperiment.byUnit(plant, Request.DEFAULT);
        double budget = Math.max(USUAL_BUDGET, spent);
        double events = plant.units + pilot(system, settings.seed(), (long) (USUAL_BUDGET * PILOTS / FEWEST));
        long replications = settings.replicationsFor(events);
        if (spent > 0) {
            replications = Math.min(replications, Math.max(FEWEST, (long) (budget / events)));
        }
        Function<Tally, Estimate> mttf = tally -> estimate(tally, plant, settings);
        Tally tally = Blocks.run(new FirstOutage(system, events), settings, replications, mttf);
        results.put(Measure.MTTF, mttf.apply(tally)).note("Time to first outage: " + settings.describe(tally.count()));
    }

    static Estimate estimate(Tally tally, Plant plant, Settings settings) {
        return new Intervals(tally, settings.confidence(), plant.isDeterministic())
                .amount(Slots.FIRST_OUTAGE, tally.mean(Slots.FIRST_OUTAGE));
    }

    /** Returns the mean number of events to the first outage, on random numbers that the run itself does not use. */
    private static double pilot(SystemExperiment system, long seed, long budget) {
        EventLoop loop = system.generalLoop(Checks::notInterrupted);
        long spent = 0;
        for (int i = 1; i <= PILOTS; i++) {
            spent += reachOutage(loop, Streams.key(seed, -i), new double[system.width()], budget - spent);
        }
        return (double) spent / PILOTS;
    }

    private static long reachOutage(EventLoop loop, long key, double[] observations, long mostEvents) {
        long events = loop.playToFirstOutage(key, observations, mostEvents);
        if (observations[Slots.FIRST_OUTAGE_SEEN] == 0) {
            throw new NoAnswerException("outages are too rare to simulate until the first one");
        }
        return events;
    }

    @Override
    public int width() {
        return system.width();
    }

    @Override
    public double events() {
        return events;
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        EventLoop loop = system.generalLoop(checkpoint);
        return (key, observations) -> reachOutage(loop, key, observations, Plant.MOST_EVENTS);
    }
}
