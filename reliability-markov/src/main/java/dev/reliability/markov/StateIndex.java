package dev.reliability.markov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers states in the order in which they are added, in a fraction of the memory of a map. */
final class StateIndex<S> {
    private final List<S> states = new ArrayList<>();

    /** Open addressing; a slot holds a state's hash above its number plus 1. */
    private long[] slots = new long[16];

    List<S> states() {
        return Collections.unmodifiableList(states);
    }

    /** Returns a state's number, or −1. */
    int find(S state) {
        return (int) slots[slotOf(state, state.hashCode())] - 1;
    }

    /** Returns a state's number, and adds the state if it is new. */
    int add(S state) {
        int hash = state.hashCode();
        int slot = slotOf(state, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        states.add(state);
        slots[slot] = ((long) hash << 32) | states.size();
        if (states.size() > slots.length / 2) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    int free = home((int) (entry >> 32));
                    while (slots[free] != 0) {
                        free = (free + 1) & (slots.length - 1);
                    }
                    slots[free] = entry;
                }
            }
        }
        return states.size() - 1;
    }

    private int home(int hash) {
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1));
    }

    private int slotOf(S state, int hash) {
        int slot = home(hash);
        while (slots[slot] != 0
                && !((int) (slots[slot] >> 32) == hash
                        && states.get((int) slots[slot] - 1).equals(state))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
