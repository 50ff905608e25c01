package dev.reliability.sim;

import java.io.Serializable;

/**
 * Numbers what a jump can mean for the results: the cause of the outage in which the stay before it lies, and the
 * component that fails. Either may be {@link Recorder#NONE}. The failures that set off an outage come last.
 */
record JumpKinds(int components) implements Serializable {
    int ordinary(int cause, int failed) {
        return (cause + 1) * (components + 1) + failed + 1;
    }

    int stopping(int failed) {
        return (components + 1) * (components + 1) + failed;
    }

    int count() {
        return stopping(components);
    }

    /** Books how many jumps of each kind there were, and the total of the stays before them. */
    void book(long[] counts, double[] stays, Recorder recorder) {
        for (int cause = Recorder.NONE; cause < components; cause++) {
            double spent = 0;
            for (int failed = Recorder.NONE; failed < components; failed++) {
                spent += stays[ordinary(cause, failed)];
            }
            recorder.spend(cause, spent);
        }
        for (int failed = 0; failed < components; failed++) {
            long outages = counts[stopping(failed)];
            long failures = outages;
            for (int cause = Recorder.NONE; cause < components; cause++) {
                failures += counts[ordinary(cause, failed)];
            }
            recorder.countFailures(failed, (double) failures, (double) outages);
            recorder.spend(Recorder.NONE, stays[stopping(failed)]);
        }
    }
}
