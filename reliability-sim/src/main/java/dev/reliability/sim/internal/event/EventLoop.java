package dev.reliability.sim.internal.event;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.structure.Policy;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.OutageRecorder;
import dev.reliability.sim.internal.observation.StepwiseReplicator;
import dev.reliability.sim.internal.observation.ThroughputMeter;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.ComponentRules;
import dev.reliability.sim.internal.plant.GateCounters;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.plant.UnitSamplers;
import dev.reliability.sim.internal.plant.UnitStatus;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.state.EventQueue;
import dev.reliability.sim.internal.state.FlatState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The general loop, which takes one event at a time and leaves each policy to a class of its own. One per thread.
 *
 * <p>A unit that fails waits for an inspection, then for a part, then for a crew and its call-out, and is then
 * repaired; it skips each step that it has no policy for.
 *
 * <p>The events of one instant go by their rank, and within it by their timer. Timer u ends unit u's life, wait or job.
 * Those of the spare pools, the services that wait, the calendar and the shocks follow.
 */
public final class EventLoop implements StepwiseReplicator {
    // The ranks. A switch-over is no timer, but has its place among them.
    static final int SCHEDULED = 0;
    static final int END_OF_RUN = 1;
    static final int SWITCH_OVER = 2;
    static final int JOB_OF_NO_LENGTH = 3;

    private static final int EVENTS_BETWEEN_CHECKS = 1 << 16;
    private static final int MOST_CHECKS_AT_ONE_INSTANT = 150;

    // The fields that are not private are those that the policies read.
    final CompiledPlant plant;
    final ObservationLayout layout;
    final FlatState state = new FlatState();
    final UnitSamplers samplers;
    final GateCounters gates;
    final EventQueue calendar;
    final byte[] status;
    final OperatingClock clock;
    final LifeClocks lives;
    final ImperfectRepair virtualAges;
    final RepairCrews crews;
    final SparePools spares;
    final StandbyGroups standbys;
    final PreventiveServices services;
    final CalendarServices calendarServices;
    final CommonCauseShocks shocks;
    final @Nullable ThroughputMeter throughput;

    private final AgeServices ageServices;
    private final Inspections inspections;
    private final OutageRecorder recorder;
    private final double horizon;
    private final double lastCounted;
    private final double end;
    private final Runnable checkpoint;
    private final boolean isCopied;

    /** Whether a unit's stop or restart concerns suspension, standby or the throughput. One test spares the three. */
    private final boolean changesSpread;

    private final int firstFailureSlot;

    double now;
    double[] observed = new double[0];

    @Nullable
    LoopObserver observer;

    // The event that comes next.
    int next;

    private @Nullable StationaryStart firstAges;
    private long events;

    private double timeAtLastCheck;
    private int checksAtThatTime;

    /** The unit that began the current outage, or −1. */
    int stoppedBy;

    /** The time up to which that outage has been put down to a cause. */
    private double attributedUntil;

    /**
     * Creates a loop whose replications run until {@code end}: the later of the horizon and the last time of a curve.
     */
    public EventLoop(CompiledPlant plant, OutageRecorder recorder, double end, Runnable checkpoint) {
        this(plant, recorder, end, checkpoint, false);
    }

    EventLoop(CompiledPlant plant, OutageRecorder recorder, double end, Runnable checkpoint, boolean isCopied) {
        this.isCopied = isCopied;
        this.plant = plant;
        this.recorder = recorder;
        this.end = end * EventLimits.SAME_INSTANT;
        this.checkpoint = checkpoint;
        layout = recorder.layout();
        horizon = recorder.horizon();
        lastCounted = recorder.lastCounted();
        samplers = new UnitSamplers(plant, state);
        gates = new GateCounters(plant.gateGraph, state);
        status = state.bytes(plant.units);
        throughput = plant.flowTree == null ? null : new ThroughputMeter(state, plant.flowTree, gates);

        spares = new SparePools(this, plant.units);
        services = new PreventiveServices(this, spares.endOfTimers());
        calendarServices = new CalendarServices(this, services.endOfTimers());
        shocks = new CommonCauseShocks(this, calendarServices.endOfTimers());
        calendar = newQueue(shocks.endOfTimers());
        clock = new OperatingClock(this);
        lives = new LifeClocks(this);
        virtualAges = new ImperfectRepair(this);
        ageServices = new AgeServices(this);
        inspections = new Inspections(this);
        crews = new RepairCrews(this);
        standbys = new StandbyGroups(this);
        changesSpread = clock.suspends || plant.uses(Policy.STANDBY) || throughput != null;
        firstFailureSlot = layout.failures(0);
    }

    EventQueue newQueue(int timers) {
        return isCopied
                ? new EventQueue(state, timers)
                : new EventQueue(state, timers, plant.units, plant.eventRate(end));
    }

    /** Starts each replication from those ages, or with null from new. */
    public EventLoop from(@Nullable StationaryStart ages) {
        firstAges = ages;
        return this;
    }

    /** Reports every event from here on. */
    public void reportTo(LoopObserver listener) {
        observer = listener;
    }

    @Override
    public void play(long key, double[] observations) {
        start(key, observations);
        for (double time = findNextEvent(); time <= end; time = findNextEvent()) {
            handleNextEvent(time);
        }
        finish();
    }

    @Override
    public long playToFirstOutage(long key, double[] observations, long mostEvents) {
        start(key, observations);
        while (gates.isUp() && events < mostEvents) {
            double time = findNextEvent();
            if (time == Double.POSITIVE_INFINITY) {
                break;
            }
            handleNextEvent(time);
        }
        return events;
    }

    void start(long key, double[] observations) {
        observed = observations;
        now = 0;
        events = 0;
        checksAtThatTime = 0;
        stoppedBy = -1;
        recorder.start(observations);
        samplers.start(key);
        gates.reset();
        calendar.clear();
        clock.start();
        Arrays.fill(status, UnitStatus.WORKS);
        if (throughput != null) {
            throughput.start();
        }
        crews.start();
        standbys.start();
        virtualAges.start();
        for (int unit = 0; unit < plant.units; unit++) {
            lives.startAt(unit, standbys.speedOf(unit));
            ComponentRules rules = plant.rulesOf(unit);
            lives.prepareRun(
                    unit, rules, firstAges == null ? 0 : samplers.stationaryAge(unit, firstAges), rules.serviceAge());
            lives.startRun(unit);
        }
        spares.start();
        services.start();
        calendarServices.start();
        shocks.start();
    }

    /** Continues from where another loop of the same plant is. What the two record is of no use after that. */
    void copyFrom(EventLoop other) {
        state.copyFrom(other.state);
        now = other.now;
        events = 0;
        stoppedBy = -1;
    }

    private void finish() {
        now = Math.max(now, horizon);
        attributeDownTime();
        crews.finish();
        spares.finish();
        if (throughput != null) {
            observed[ObservationLayout.THROUGHPUT] = throughput.outputUntil(horizon);
        }
        recorder.finish();
    }

    /** Notes the event that comes next, and returns its time. */
    double findNextEvent() {
        next = calendar.first();
        return changesSpread ? findEarlierEvent(calendar.firstTime()) : calendar.firstTime();
    }

    /** Looks for an event that is not in the calendar and comes before the one that is. */
    private double findEarlierEvent(double inCalendar) {
        double time = inCalendar;
        if (clock.suspends) {
            int run = clock.runEnds.first();
            double runEnds = clock.whenItReaches(clock.runEnds.firstTime());
            if (comesFirst(runEnds, END_OF_RUN, time)) {
                next = run;
                time = runEnds;
            }
        }
        if (standbys.isUnsettled() && comesFirst(now, SWITCH_OVER, time)) {
            next = EventQueue.entry(0, SWITCH_OVER);
            time = now;
        }
        return time;
    }

    /** Returns whether an event comes before the one that was found so far. */
    private boolean comesFirst(double time, int rank, double found) {
        return rank < EventQueue.rankOf(next)
                ? time <= found * EventLimits.SAME_INSTANT
                : time * EventLimits.SAME_INSTANT < found;
    }

    /** Handles the event that {@link #findNextEvent} has just found. */
    void handleNextEvent(double time) {
        if ((++events & (EVENTS_BETWEEN_CHECKS - 1)) == 0) {
            checkProgress();
        }
        advanceTo(time);
        int timer = EventQueue.timerOf(next);
        int rank = EventQueue.rankOf(next);
        if (rank == END_OF_RUN) {
            endRun(timer);
        } else if (rank == SWITCH_OVER) {
            standbys.switchOver();
        } else if (timer < status.length) {
            endWait(timer);
        } else {
            firePolicyTimer(timer);
        }
    }

    void advanceTo(double time) {
        if (changesSpread && time > now) {
            clock.advance(time - now);
        }
        // Times order as their bits do, and comparing those needs no branch.
        now = Double.longBitsToDouble(Math.max(Double.doubleToRawLongBits(time), Double.doubleToRawLongBits(now)));
    }

    private void checkProgress() {
        checkpoint.run();
        if (events > EventLimits.MOST_EVENTS) {
            throw EventLimits.tooManyEvents();
        }
        checksAtThatTime = now == timeAtLastCheck ? checksAtThatTime + 1 : 0;
        timeAtLastCheck = now;
        if (checksAtThatTime > MOST_CHECKS_AT_ONE_INSTANT) {
            throw new NoAnswerException("the clock stopped advancing at time " + Checks.text(now)
                    + ": lives and repairs there take no time");
        }
    }

    private void firePolicyTimer(int timer) {
        if (timer < spares.endOfTimers()) {
            spares.deliver(timer);
        } else if (timer < services.endOfTimers()) {
            services.crewArrives(timer);
        } else if (timer < calendarServices.endOfTimers()) {
            calendarServices.fallDue(timer);
        } else {
            shocks.strike(timer);
        }
    }

    /** Returns how much of the horizon has passed. */
    double elapsed() {
        return now < horizon ? now : horizon;
    }

    /** Counts something that happens now, if that is within the horizon. */
    void count(int slot) {
        if (now <= lastCounted) {
            observed[slot]++;
        }
    }

    /** Readies a unit to run from its virtual age, until it fails or is due for its service by age. */
    void prepareRun(int unit, ComponentRules rules) {
        lives.prepareRun(unit, rules, virtualAges.of(unit), rules.serviceAge());
    }

    private void endRun(int unit) {
        if (lives.endsAtAlarm(unit)) {
            ageServices.fallDue(unit);
        } else {
            fail(unit, lives.ageAtEndOfLife(unit));
        }
    }

    /** Fails a working unit before the end of its life. */
    void fail(int unit) {
        fail(unit, Math.max(0, lives.ageOf(unit)));
    }

    private void fail(int unit, double age) {
        ComponentRules rules = plant.rulesOf(unit);
        count(firstFailureSlot + rules.component());
        virtualAges.failed(unit, rules, age);
        stop(unit);
        report(unit, "fails");
        if (rules.repaired() && rules.inspectionInterval() > 0) {
            inspections.hide(unit, rules);
        } else {
            failureFound(unit, rules);
        }
    }

    private void failureFound(int unit, ComponentRules rules) {
        boolean crewIsOnItsWay = rules.serviceUsesCrew() && services.drop(unit, rules);
        if (rules.repaired()) {
            spares.request(unit, rules);
        } else {
            await(unit, UnitStatus.STAYS_FAILED);
        }
        if (crewIsOnItsWay) {
            crews.release(rules.crew());
        }
    }

    /** Starts the repair of a unit whose part and crew are there. */
    void beginRepair(int unit, ComponentRules rules) {
        beginJob(unit, rules, UnitStatus.REPAIR, samplers.draw(unit, rules.repair()));
    }

    /** Starts a repair or a service on a unit that has stopped. */
    void beginJob(int unit, ComponentRules rules, byte job, double length) {
        setStatus(unit, job);
        calendar.set(unit, length > 0 ? SCHEDULED : JOB_OF_NO_LENGTH, now + length);
        // The next life is drawn now, while nothing waits for it.
        prepareRun(unit, rules);
    }

    /** Leaves a unit that has stopped without a timer, until something else moves it on. */
    void await(int unit, byte wait) {
        setStatus(unit, wait);
        calendar.cancel(unit);
    }

    /** Ends what the timer of a unit that is down stands for. */
    private void endWait(int unit) {
        ComponentRules rules = plant.rulesOf(unit);
        byte ended = status[unit];
        if (ended >= UnitStatus.REPAIR) {
            restart(unit);
            if (rules.crew() >= 0 && (ended == UnitStatus.REPAIR || rules.serviceUsesCrew())) {
                crews.release(rules.crew());
            }
        } else if (ended == UnitStatus.CALL_OUT) {
            beginRepair(unit, rules);
        } else {
            failureFound(unit, rules);
        }
    }

    /** Takes a working unit out of operation. The caller gives it its status and its timer. */
    void stop(int unit) {
        if (gates.apply(unit, -1)) {
            recorder.recordChange(now, unit);
            stoppedBy = unit;
            attributedUntil = elapsed();
        }
        if (changesSpread) {
            spreadStop(unit);
        }
    }

    private void spreadStop(int unit) {
        clock.unitStopped(unit);
        standbys.unitStopped(unit);
        if (throughput != null) {
            throughput.unitChanged(unit, false, elapsed());
        }
    }

    private void restart(int unit) {
        if (gates.apply(unit, 1)) {
            attributeDownTime();
            stoppedBy = -1;
            recorder.recordChange(now, unit);
        }
        setStatus(unit, UnitStatus.WORKS);
        lives.startRun(unit);
        if (changesSpread) {
            spreadRestart(unit);
        }
    }

    private void spreadRestart(int unit) {
        clock.unitRestarted(unit);
        if (throughput != null) {
            throughput.unitChanged(unit, true, elapsed());
        }
        standbys.unitRestarted(unit);
    }

    void setStatus(int unit, byte next) {
        if (unit == stoppedBy) {
            attributeDownTime();
        }
        status[unit] = next;
        if (observer != null) {
            observer.unitEvent(unit, UnitStatus.name(next));
        }
    }

    /** Adds the down time since the last call to the status of the unit that began the outage. */
    private void attributeDownTime() {
        if (stoppedBy >= 0 && layout.detailed()) {
            observed[layout.downTimeWhile(status[stoppedBy])] += elapsed() - attributedUntil;
            attributedUntil = elapsed();
        }
    }

    void report(int unit, String event) {
        if (observer != null) {
            observer.unitEvent(unit, event);
        }
    }

    public double now() {
        return now;
    }

    public boolean isUp() {
        return gates.isUp();
    }
}
