package dev.reliability.sim;

import dev.reliability.core.NoAnswerException;
import java.util.Arrays;

/** The events of one window of time, sorted in time that grows linearly with their number. Ties keep their order. */
final class EventBuffer {
    private static final int MOST_EVENTS = 1 << 23;
    private static final int FEW = 24;

    double[] times = new double[256];
    int[] events = new int[256];
    int[] changes = new int[256];

    private double[] otherTimes = new double[256];
    private int[] otherEvents = new int[256];
    private long[] keys = new long[256];
    private final int[] lowStarts = new int[1 << 15];
    private final int[] highStarts = new int[1 << 15];

    void grow() {
        int size = 2 * times.length;
        if (size > MOST_EVENTS) {
            throw new NoAnswerException(
                    "millions of events fall on nearly the same instant; check for times that are nearly always 0");
        }
        times = Arrays.copyOf(times, size);
        events = Arrays.copyOf(events, size);
        changes = new int[size];
        otherTimes = new double[size];
        otherEvents = new int[size];
        keys = new long[size];
    }

    /** Sorts the first {@code count} events, whose times lie from {@code start} to {@code end}. */
    void sort(int count, double start, double end) {
        if (count > FEW) {
            sortByCell(count, start, end);
        }
        if (!insert(count)) {
            mergeSort(count);
        }
    }

    /** Two counting passes over far more cells than events leave hardly any pair out of order. */
    private void sortByCell(int count, double start, double end) {
        int bits = (38 - Integer.numberOfLeadingZeros(count)) / 2;
        int mask = (1 << bits) - 1;
        Arrays.fill(lowStarts, 0, mask + 1, 0);
        Arrays.fill(highStarts, 0, mask + 1, 0);
        countCells(count, start, ((1 << (2 * bits)) - 1) / (end - start), bits);
        for (int digit = 0, low = 0, high = 0; digit <= mask; digit++) {
            int lows = lowStarts[digit];
            int highs = highStarts[digit];
            lowStarts[digit] = low;
            highStarts[digit] = high;
            low += lows;
            high += highs;
        }
        spreadByLowDigit(count, bits);
        spreadByHighDigit(count);
        swap();
    }

    private void countCells(int count, double start, double cellsPerTime, int bits) {
        int mask = (1 << bits) - 1;
        for (int i = 0; i < count; i++) {
            int cell = (int) ((times[i] - start) * cellsPerTime);
            changes[i] = cell;
            lowStarts[cell & mask]++;
            highStarts[(cell >>> bits) & mask]++;
        }
    }

    private void spreadByLowDigit(int count, int bits) {
        int mask = (1 << bits) - 1;
        for (int i = 0; i < count; i++) {
            int cell = changes[i];
            keys[lowStarts[cell & mask]++] = ((long) ((cell >>> bits) & mask) << 32) | i;
        }
    }

    private void spreadByHighDigit(int count) {
        for (int i = 0; i < count; i++) {
            long key = keys[i];
            int place = highStarts[(int) (key >>> 32)]++;
            otherTimes[place] = times[(int) key];
            otherEvents[place] = events[(int) key];
        }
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
