package dev.reliability.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** One line on a terminal that shows how far long work has come. It appears after a second, and leaves no trace. */
final class ProgressBar implements AutoCloseable {
    private static final int CELLS = 30;
    private static final String CLEAR = "\r\033[K";

    private final PrintWriter err;
    private final long opened = System.nanoTime();
    private final Timer timer = new Timer("progress", true);
    private long passStarted = opened;
    private double done;
    private boolean drawn;
    private boolean closed;

    ProgressBar(PrintWriter err) {
        this.err = err;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        draw();
                    }
                },
                1000,
                200);
    }

    /** Takes the share done. A share that falls starts a new pass. */
    synchronized void show(double share) {
        passStarted = share < done || done >= 1 ? System.nanoTime() : passStarted;
        done = share;
    }

    private synchronized void draw() {
        if (!closed) {
            err.print(CLEAR + line(done, (System.nanoTime() - passStarted) / 1e9, (System.nanoTime() - opened) / 1e9));
            err.flush();
            drawn = true;
        }
    }

    static String line(double done, double secondsInPass, double seconds) {
        if (done <= 0 || done >= 1) {
            return "Working, " + duration(seconds) + " so far";
        }
        int filled = (int) (CELLS * done);
        return "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * done) + " %, "
                + duration(secondsInPass * (1 - done) / done) + " left";
    }

    private static String duration(double seconds) {
        return seconds < 100
                ? Math.round(seconds) + " s"
                : seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        if (drawn && !closed) {
            err.print(CLEAR);
            err.flush();
        }
        closed = true;
    }
}
