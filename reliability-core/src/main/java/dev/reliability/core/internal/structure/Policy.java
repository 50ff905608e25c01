package dev.reliability.core.internal.structure;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Group;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.SystemModel;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The ways in which a system can depart from independent units that are repaired at once and as good as new. */
public enum Policy {
    /** Jobs wait for a crew. */
    CREWS("crews"),
    /** Jobs wait for parts. */
    SPARES("spares"),
    /** Members wait their turn. */
    STANDBY("standby"),
    /** Shocks fail several units. */
    COMMON_CAUSES("common causes"),
    /** Services at an operating age. */
    AGE_SERVICE("preventive renewal by age"),
    /** Services by the calendar, or put off by a crew's call-out. */
    OTHER_SERVICE("preventive renewal by calendar or after a call-out"),
    /** Hidden failures. */
    INSPECTION("inspections"),
    /** Repairs that leave some age. */
    IMPERFECT_REPAIR("imperfect repair");

    private final String words;

    Policy(String words) {
        this.words = words;
    }

    /** Returns those that a system uses. */
    public static Set<Policy> of(SystemModel model) {
        Set<Policy> used = EnumSet.noneOf(Policy.class);
        for (Component component : model.components()) {
            component.crew().ifPresent(crew -> used.add(CREWS));
            component.spare().ifPresent(pool -> used.add(SPARES));
            component.preventive().ifPresent(service -> used.add(ofService(component, service)));
            component.inspection().ifPresent(inspection -> used.add(INSPECTION));
            if (component.repairEffect().kept() > 0) {
                used.add(IMPERFECT_REPAIR);
            }
        }
        if (hasStandby(model.structure())) {
            used.add(STANDBY);
        }
        if (!model.commonCauses().isEmpty()) {
            used.add(COMMON_CAUSES);
        }
        return used;
    }

    private static Policy ofService(Component component, Preventive service) {
        return service.byCalendar() || (service.usesCrew() && hasCallOut(component)) ? OTHER_SERVICE : AGE_SERVICE;
    }

    /** Returns whether a component has a crew that can take time to arrive. */
    public static boolean hasCallOut(Component component) {
        return component.crew().filter(crew -> crew.callOut().survival(0) > 0).isPresent();
    }

    private static boolean hasStandby(Block block) {
        if (!(block instanceof Group group)) {
            return false;
        }
        for (Block member : group.members()) {
            if (hasStandby(member)) {
                return true;
            }
        }
        return group.standby().isPresent();
    }

    /** Declines a system that uses any policy but those handled, so that no engine ever ignores one. */
    public static void requireOnly(SystemModel model, String who, Policy... handled) {
        Set<Policy> others = of(model);
        List.of(handled).forEach(others::remove);
        if (!others.isEmpty()) {
            throw new NoAnswerException(who + " cannot take "
                    + others.stream().map(policy -> policy.words).collect(Collectors.joining(" or ")));
        }
    }

    /** Returns every distribution of a system. */
    public static List<Distribution> times(SystemModel model) {
        Set<Distribution> times = new LinkedHashSet<>();
        for (Component component : model.components()) {
            times.add(component.life());
            component.repair().ifPresent(times::add);
            component.preventive().map(Preventive::duration).ifPresent(times::add);
            component.crew().map(Crew::callOut).ifPresent(times::add);
            component.spare().map(SparePool::leadTime).ifPresent(times::add);
        }
        for (CommonCause cause : model.commonCauses()) {
            times.add(cause.every());
        }
        return List.copyOf(times);
    }
}
