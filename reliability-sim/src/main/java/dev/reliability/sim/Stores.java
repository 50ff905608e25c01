package dev.reliability.sim;

import dev.reliability.core.system.Component;
import dev.reliability.core.system.SparePool;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** The spare pools. Each order on its way holds one of its pool's timers. */
final class Stores implements EventLoop.Timed {
    private final EventLoop loop;
    private final Draws draws;
    private final List<SparePool> pools;
    private final int[] poolOf;
    private final int[] streams;
    private final DoubleSupplier[] leadTimes;
    private final UnitQueues queues;

    /** The timers of pool p are those from {@code firstTimer[p]} up to that of the next pool. */
    private final int[] firstTimer;

    private final int[] poolOfTimer;

    /** For each pool, its timers with the free ones first. */
    private final int[] timers;

    private final int[] ordered;
    private final double[] since;

    Stores(EventLoop loop, Plant plant, Draws draws, List<EventLoop.Timed> owners) {
        this.loop = loop;
        this.draws = draws;
        pools = plant.model.spares();
        poolOf = plant.layout.indices(Component::spare, pools);
        streams = pools.stream()
                .mapToInt(pool -> draws.addStream("spare " + pool.name()))
                .toArray();
        leadTimes = pools.stream().map(pool -> draws.sampler(pool.leadTime())).toArray(DoubleSupplier[]::new);
        queues = new UnitQueues(pools.size(), plant.units);
        firstTimer = new int[pools.size() + 1];
        int[] users = new int[pools.size()];
        Arrays.stream(poolOf).filter(pool -> pool >= 0).forEach(pool -> users[pool]++);
        Arrays.setAll(
                firstTimer,
                pool -> pool == 0
                        ? owners.size()
                        : firstTimer[pool - 1] + pools.get(pool - 1).stock() + users[pool - 1]);
        timers = new int[firstTimer[pools.size()]];
        poolOfTimer = new int[timers.length];
        IntStream.range(0, pools.size())
                .forEach(pool -> Arrays.fill(poolOfTimer, firstTimer[pool], firstTimer[pool + 1], pool));
        owners.addAll(Collections.nCopies(timers.length - owners.size(), this));
        ordered = new int[pools.size()];
        since = new double[pools.size()];
    }

    @Override
    public void start() {
        queues.clear();
        Arrays.fill(ordered, 0);
        Arrays.fill(since, 0);
        for (int timer = firstTimer[0]; timer < timers.length; timer++) {
            timers[timer] = timer;
        }
    }

    void request(int unit) {
        int pool = poolOf[unit];
        if (pool < 0) {
            loop.hasPart(unit);
            return;
        }
        book(pool);
        boolean onShelf = ordered[pool] < pools.get(pool).stock();
        loop.calendar.set(
                timers[firstTimer[pool + 1] - ++ordered[pool]], loop.now + draws.draw(streams[pool], leadTimes[pool]));
        if (onShelf) {
            loop.hasPart(unit);
        } else {
            loop.count(loop.slots.stockOuts(pool));
            queues.add(pool, unit);
            loop.become(unit, Status.AWAITS_PART);
        }
    }

    @Override
    public void fire(int timer) {
        int pool = poolOfTimer[timer];
        book(pool);
        loop.calendar.cancel(timer);
        timers[firstTimer[pool + 1] - ordered[pool]--] = timer;
        loop.trace(pools.get(pool).name(), "delivery");
        int unit = queues.poll(pool);
        if (unit >= 0) {
            loop.hasPart(unit);
        }
    }

    private void book(int pool) {
        loop.observed[loop.slots.held(pool)] +=
                Math.max(0, pools.get(pool).stock() - ordered[pool]) * (loop.elapsed() - since[pool]);
        since[pool] = loop.elapsed();
    }

    void finish() {
        for (int pool = 0; pool < ordered.length; pool++) {
            book(pool);
        }
    }
}
