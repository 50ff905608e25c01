package dev.reliability.core.internal.renewal;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.renewal.StopWindows.Rhythm;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Group;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the plants that do not come near their long run, because units that start new together keep stopping together. */
public final class InStep {
    private static final String WORDS = "stay in step, so the plant does not come near its long run";

    /** A plant is taken to last no longer than so many of its cycles, unless its horizon says so. */
    private static final int CYCLES_IN_A_LIFE = 100;

    /** The factor from which a difference is worth a warning. */
    private static final double FAR = 1.3;

    private final List<Component> components;
    private final StructureFunction structure;
    private final double[] unavailability;
    private final List<Rhythm> rhythms = new ArrayList<>();

    private InStep(SystemModel model, StructureFunction structure) {
        this.structure = structure;
        components = model.components();
        unavailability = new double[components.size()];
        List<RoughCycle> cycles = RoughCycle.of(model, Double.POSITIVE_INFINITY);
        Set<String> takeTurns = new HashSet<>();
        findTakingTurns(model.structure(), false, takeTurns);
        Map<Crew, Double> serviced = new HashMap<>();
        for (int c = 0; c < components.size(); c++) {
            double copies = structure.copies(c);
            crewOfService(components.get(c)).ifPresent(crew -> serviced.merge(crew, copies, Double::sum));
        }
        for (int c = 0; c < components.size(); c++) {
            Component component = components.get(c);
            RoughCycle cycle = cycles.get(c);
            unavailability[c] = cycle.unavailability();
            int turns = crewOfService(component)
                    .map(crew -> turns(crew, serviced.getOrDefault(crew, 0.0)))
                    .orElse(0);
            if (!takeTurns.contains(component.name()) && Double.isFinite(cycle.length())) {
                for (Stops stops : Stops.of(component, cycle, turns)) {
                    rhythms.add(new Rhythm(c, stops));
                }
            }
        }
    }

    /** Returns the warning that goes with a system's long-run figures, if it needs one. The horizon is 0 for none. */
    public static Optional<String> warning(SystemModel model, StructureFunction structure, double horizon) {
        boolean hasMemory = model.components().stream()
                .anyMatch(part -> part.preventive().isPresent() || !(part.life() instanceof Exponential));
        if (!hasMemory) {
            return Optional.empty();
        }
        return new InStep(model, structure)
                .warning(horizon, "its unavailability", 1 / FAR)
                .or(() -> warningOfOutput(model, horizon));
    }

    /** Stops that fall together can cost output although the system stays up. That they are fewer saves none. */
    private static Optional<String> warningOfOutput(SystemModel model, double horizon) {
        if (Double.isInfinite(model.demand())) {
            return Optional.empty();
        }
        SystemModel full = SystemModel.of(FullOutput.diagram(model.structure(), model.demand()));
        return StructureFunction.ifPossible(full)
                .flatMap(structure -> new InStep(full, structure).warning(horizon, "its time short of the demand", 0));
    }

    /** Returns whether a warning is this one. */
    public static boolean isWarning(String warning) {
        return warning.contains(WORDS);
    }

    private static Optional<Crew> crewOfService(Component component) {
        return component.preventive().filter(Preventive::usesCrew).flatMap(service -> component.crew());
    }

    private static int turns(Crew crew, double units) {
        return crew.size() == 1 && units > 1 ? -1 : (int) Math.ceil(units / crew.size()) - 1;
    }

    /** Members of a standby group of which one runs do not age together, unless they age as fast while dormant. */
    private static void findTakingTurns(Block block, boolean inTurns, Set<String> found) {
        if (block instanceof Group group) {
            boolean turns = group.required() == 1
                    && group.standby().filter(rule -> rule.dormantAgeing() < 1).isPresent();
            for (Block member : group.members()) {
                findTakingTurns(member, turns, found);
            }
        } else if (inTurns && block instanceof Component component) {
            found.add(component.name());
        }
    }

    /** Takes what the share of the time down is called, and the ratio below which it is worth a warning. */
    private Optional<String> warning(double horizon, String figure, double lowest) {
        List<Rhythm> free =
                rhythms.stream().filter(rhythm -> !rhythm.stops().isLocked()).toList();
        double[] periods =
                free.stream().mapToDouble(one -> one.stops().period()).sorted().toArray();
        if (periods.length == 0) {
            return Optional.empty();
        }
        StopWindows windows = new StopWindows(structure, unavailability, rhythms);
        List<Double> spans = new ArrayList<>();
        if (horizon > periods[0]) {
            spans.add(horizon);
        }
        // A slow rhythm shows only over a span of its own.
        for (double period : new double[] {periods[0], periods[periods.length - 1]}) {
            if (CYCLES_IN_A_LIFE * period > horizon && !spans.contains(CYCLES_IN_A_LIFE * period)) {
                spans.add(CYCLES_IN_A_LIFE * period);
            }
        }
        for (double span : spans) {
            double ratio = windows.ratio(span);
            if (ratio > FAR || ratio < lowest) {
                return Optional.of(describe(free, figure, span, span == horizon, ratio));
            }
        }
        return Optional.empty();
    }

    private String describe(List<Rhythm> free, String figure, double span, boolean isHorizon, double ratio) {
        List<String> names = free.stream()
                .map(rhythm -> components.get(rhythm.component()).name())
                .distinct()
                .toList();
        double factor = Math.max(ratio, 1 / ratio);
        return String.format(
                Locale.ROOT,
                "The units of %s start new together and their stops %s: %s %s is %s %s. Go by the mean figures over a horizon.",
                Words.list(names, Words::quote),
                WORDS,
                isHorizon ? "over the horizon" : "up to time " + Words.brief(span),
                figure,
                factor > 1000
                        ? "over 1,000 times"
                        : String.format(Locale.ROOT, factor < 3 ? "roughly %.1f times" : "roughly %.0f times", factor),
                ratio > 1 ? "higher" : "lower");
    }
}
