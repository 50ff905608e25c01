package dev.reliability.sim;

import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The crews, with a queue for each of their priorities. */
final class Crews {
    private final EventLoop loop;
    private final List<Crew> crews;
    private final int[] crewOf;
    private final int[] queueOf;

    /** The queues of crew c, most urgent first, are those from {@code firstQueue[c]} up to that of the next crew. */
    private final int[] firstQueue;

    private final UnitQueues queues;
    private final int[] sizes;
    private final boolean[] callsOut;
    private final int[] busy;
    private final int[] waiting;
    private final double[] since;

    Crews(EventLoop loop, Plant plant) {
        this.loop = loop;
        crews = plant.model.crews();
        crewOf = plant.layout.indices(Component::crew, crews);
        List<List<Integer>> priorities = crews.stream()
                .map(crew -> plant.model.components().stream()
                        .filter(component -> component.crew().equals(Optional.of(crew)))
                        .map(Component::priority)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList())
                .toList();
        firstQueue = new int[crews.size() + 1];
        Arrays.setAll(
                firstQueue,
                crew -> crew == 0
                        ? 0
                        : firstQueue[crew - 1] + priorities.get(crew - 1).size());
        queueOf = IntStream.range(0, plant.units)
                .map(unit -> crewOf[unit] < 0
                        ? -1
                        : firstQueue[crewOf[unit]]
                                + priorities
                                        .get(crewOf[unit])
                                        .indexOf(plant.layout.component(unit).priority()))
                .toArray();
        queues = new UnitQueues(firstQueue[crews.size()], plant.units);
        sizes = crews.stream().mapToInt(Crew::size).toArray();
        callsOut = new boolean[sizes.length];
        IntStream.range(0, sizes.length)
                .forEach(crew -> callsOut[crew] = crews.get(crew).callOut().survival(0) > 0);
        busy = new int[sizes.length];
        waiting = new int[sizes.length];
        since = new double[sizes.length];
    }

    void start() {
        queues.clear();
        Arrays.fill(busy, 0);
        Arrays.fill(waiting, 0);
        Arrays.fill(since, 0);
    }

    void request(int unit) {
        int crew = crewOf[unit];
        if (crew < 0) {
            loop.beginWork(unit);
            return;
        }
        book(crew);
        loop.count(loop.slots.jobs(crew));
        if (busy[crew] < sizes[crew]) {
            busy[crew]++;
            begin(crew, unit);
        } else {
            waiting[crew]++;
            queues.add(queueOf[unit], unit);
            loop.become(unit, Status.AWAITS_CREW);
        }
    }

    void release(int unit) {
        int crew = crewOf[unit];
        if (crew < 0) {
            return;
        }
        book(crew);
        if (waiting[crew] == 0) {
            busy[crew]--;
            return;
        }
        int next = -1;
        for (int queue = firstQueue[crew]; next < 0; queue++) {
            next = queues.poll(queue);
        }
        waiting[crew]--;
        begin(crew, next);
    }

    private void begin(int crew, int unit) {
        if (callsOut[crew]) {
            loop.become(unit, Status.CALL_OUT);
            loop.calendar.set(unit, loop.now + loop.draws.draw(unit, loop.draws.callOuts(unit)));
        } else {
            loop.beginWork(unit);
        }
    }

    private void book(int crew) {
        double passed = loop.elapsed() - since[crew];
        since[crew] = loop.elapsed();
        loop.observed[loop.slots.busy(crew)] += busy[crew] * passed;
        loop.observed[loop.slots.waited(crew)] += waiting[crew] * passed;
    }

    void finish() {
        for (int crew = 0; crew < sizes.length; crew++) {
            book(crew);
        }
    }
}
