package dev.reliability.sim;

import dev.reliability.core.NoAnswerException;
import java.util.Arrays;

/** The events of one window of time, sorted in time that grows linearly with their number. Ties keep their order. */
final class EventBuffer {
    private static final int MOST_EVENTS = 1 << 23;
    private static final int FEW = 24;

    double[] times = new double[256];
    int[] events = new int[256];

    private double[] otherTimes = new double[256];
    private int[] otherEvents = new int[256];
    private int[] cells = new int[256];
    private long[] taken = new long[256];
    private int[] takenBefore = new int[256];

    void grow() {
        int size = 2 * times.length;
        if (size > MOST_EVENTS) {
            throw new NoAnswerException(
                    "millions of events fall on nearly the same instant; check for times that are nearly always 0");
        }
        times = Arrays.copyOf(times, size);
        events = Arrays.copyOf(events, size);

        otherTimes = new double[size];
        otherEvents = new int[size];
        cells = new int[size];
        taken = new long[size];
        takenBefore = new int[size];
    }

    /** Sorts the first {@code count} events, whose times lie from {@code start} to {@code end}. */
    void sort(int count, double start, double end) {
        if (count > FEW && claimCells(count, start, end)) {
            orderByCell(count);
        }
        if (!insert(count)) {
            mergeSort(count);
        }
    }

    /**
     * Gives each event a bit in a map of the window that has 32 for every event; the next free one if its own is taken.
     * Returns false if the events are too bunched for that.
     */
    private boolean claimCells(int count, double start, double end) {
        Arrays.fill(taken, 0, wordsFor(count), 0);
        double cellsPerTime = 32.0 * count / (end - start);
        int probesLeft = 4 * count;
        for (int i = 0; i < count; i++) {
            int cell = (int) ((times[i] - start) * cellsPerTime);
            while ((taken[cell >>> 6] & (1L << cell)) != 0) {
                cell++;
                if (--probesLeft < 0) {
                    return false;
                }
            }
            taken[cell >>> 6] |= 1L << cell;
            cells[i] = cell;
        }
        return true;
    }

    private static int wordsFor(int count) {
        return 33 * count / 64 + 2;
    }

    /** An event's place is the number of bits before its own. That leaves hardly any pair out of order. */
    private void orderByCell(int count) {
        for (int word = 0, words = wordsFor(count), before = 0; word < words; word++) {
            takenBefore[word] = before;
            before += Long.bitCount(taken[word]);
        }
        for (int i = 0; i < count; i++) {
            int cell = cells[i];
            int place = takenBefore[cell >>> 6] + Long.bitCount(taken[cell >>> 6] & ((1L << cell) - 1));
            otherTimes[place] = times[i];
            otherEvents[place] = events[i];
        }
        swap();
    }

    /** Insertion sort, which gives up if the events are so bunched that it would take quadratic time. */
    private boolean insert(int count) {
        long moves = 0;
        for (int i = 1; i < count; i++) {
            double time = times[i];
            if (time < times[i - 1]) {
                int event = events[i];
                int place = i;
                for (; place > 0 && times[place - 1] > time; place--) {
                    times[place] = times[place - 1];
                    events[place] = events[place - 1];
                }
                times[place] = time;
                events[place] = event;
                moves += i - place;
                if (moves > (long) FEW * count) {
                    return false;
                }
            }
        }
        return true;
    }

    private void mergeSort(int count) {
        for (int width = 1; width < count; width *= 2) {
            for (int from = 0; from < count; from += 2 * width) {
                int middle = Math.min(count, from + width);
                int to = Math.min(count, middle + width);
                for (int place = from, left = from, right = middle; place < to; place++) {
                    int taken = right == to || (left < middle && times[left] <= times[right]) ? left++ : right++;
                    otherTimes[place] = times[taken];
                    otherEvents[place] = events[taken];
                }
            }
            swap();
        }
    }

    private void swap() {
        double[] sortedTimes = otherTimes;
        otherTimes = times;
        times = sortedTimes;
        int[] sortedEvents = otherEvents;
        otherEvents = events;
        events = sortedEvents;
    }
}
