package dev.reliability.markov;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.Layout;
import dev.reliability.core.internal.Phases;
import dev.reliability.core.internal.Symmetry;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The chain of a system. A state gives each unit's phase of life or repair, with identical copies sorted. */
final class SystemChain {
    /** Limits the units times the states, which is what exploring costs. */
    private static final double CELLS_PER_STATE = 400;

    private final SystemModel model;
    private final Layout layout;
    private final Symmetry symmetry;
    private final List<Phases> lives = new ArrayList<>();
    private final List<Optional<Phases>> repairs = new ArrayList<>();
    private final boolean stopsAtOutage;

    final BitSet up = new BitSet();
    final Ctmc<Packed> chain;

    /** For each state: the rate of failures of each component, then the rate of the outages that each sets off. */
    final List<double[]> flows = new ArrayList<>();

    /** Explores the chain; if it stops at the first outage, all down states are one. */
    SystemChain(SystemModel model, boolean stopsAtOutage, int mostStates) {
        this.model = model;
        this.stopsAtOutage = stopsAtOutage;
        for (Component component : model.components()) {
            lives.add(phases(component.life(), "the life of " + component.name()));
            repairs.add(component.repair().map(time -> phases(time, "the repair time of " + component.name())));
        }
        layout = new Layout(model);
        int units = layout.units().size();
        symmetry = new Symmetry(units, layout.copies());
        int limit = (int) Math.min(mostStates, mostStates * CELLS_PER_STATE / units);
        boolean allReachable = !stopsAtOutage && model.whileDown() == WhileDown.RUNNING;
        IntToDoubleFunction conditions =
                unit -> life(unit).count() + repair(unit).map(Phases::count).orElse(1);
        if (symmetry.count(allReachable ? conditions : unit -> life(unit).count()) > limit) {
            throw Ctmc.tooManyStates(limit);
        }
        chain = Ctmc.explore(Packed.of(new int[units]), this::transitions, limit);
    }

    private static Phases phases(Distribution time, String what) {
        return Phases.of(time)
                .orElseThrow(() ->
                        new NoAnswerException(what + " is not exponential or phase-type, as a Markov chain needs"));
    }

    private Phases life(int unit) {
        return lives.get(layout.units().get(unit).component());
    }

    private Optional<Phases> repair(int unit) {
        return repairs.get(layout.units().get(unit).component());
    }

    double copies(int component) {
        return layout.copies(component);
    }

    private boolean isUp(int[] state) {
        return layout.isUp(unit -> state[unit] >= 0);
    }

    /** A unit's condition is its phase of life, or the complement of its phase of repair. */
    private void transitions(Packed packed, Ctmc.Transitions<Packed> out) {
        int[] state = packed.unpack();
        boolean isUp = state.length > 0 && isUp(state);
        up.set(flows.size(), isUp);
        double[] flow = new double[stopsAtOutage ? 0 : 2 * lives.size()];
        flows.add(flow);
        if (state.length == 0) {
            return;
        }
        int[] weights = symmetry.weights(state);
        for (int unit = 0; unit < state.length; unit++) {
            int condition = state[unit];
            if (weights[unit] > 0 && condition >= 0 && (isUp || model.whileDown() == WhileDown.RUNNING)) {
                move(state, unit, condition + 1, weights[unit] * life(unit).advancing(condition), out);
                double rate = weights[unit] * life(unit).ending(condition);
                state[unit] = -1;
                boolean outage = isUp && !isUp(state);
                state[unit] = condition;
                if (outage && stopsAtOutage) {
                    out.rate(Packed.of(new int[0]), rate);
                    continue;
                }
                move(state, unit, -1, rate, out);
                if (!stopsAtOutage) {
                    int component = layout.units().get(unit).component();
                    flow[component] += rate;
                    flow[lives.size() + component] += outage ? rate : 0;
                }
            } else if (weights[unit] > 0 && condition < 0 && repair(unit).isPresent()) {
                move(
                        state,
                        unit,
                        condition - 1,
                        weights[unit] * repair(unit).get().advancing(~condition),
                        out);
                move(state, unit, 0, weights[unit] * repair(unit).get().ending(~condition), out);
            }
        }
    }

    private void move(int[] state, int unit, int condition, double rate, Ctmc.Transitions<Packed> out) {
        if (rate > 0) {
            int[] next = state.clone();
            next[unit] = condition;
            symmetry.sort(next);
            out.rate(Packed.of(next), rate);
        }
    }
}
