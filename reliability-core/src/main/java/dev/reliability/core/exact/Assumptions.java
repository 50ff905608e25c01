package dev.reliability.core.exact;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the formulas assume of a system, with the reason that they give when it does not hold. */
final class Assumptions {
    private Assumptions() {}

    /** Components are independent only if they run on during an outage. */
    static void requireRunning(SystemModel model) {
        if (model.whileDown() == WhileDown.SUSPENDED) {
            throw new NoAnswerException("components that are suspended during outages are not independent");
        }
    }

    /** A crew ties its units together only if one can have to wait for another. */
    static void requireNoQueue(SystemModel model, StructureFunction structure) {
        for (Crew crew : model.crews()) {
            Predicate<Component> needsIt = component -> component.crew().equals(Optional.of(crew));
            if (units(model, structure, needsIt) > crew.size() && !stopsOneAtATime(model, structure)) {
                throw new NoAnswerException("the formulas cannot take crews that can have a queue");
            }
        }
    }

    /** Returns whether every unit stops the system by itself, and then no other can stop until it is back. */
    static boolean stopsOneAtATime(SystemModel model, StructureFunction structure) {
        return model.whileDown() == WhileDown.SUSPENDED
                && Arrays.stream(structure.at(c -> StateProbability.UP).birnbaum())
                        .allMatch(fatal -> fatal == 1)
                && units(model, structure, Assumptions::stopsAtAFixedAge) <= 1;
    }

    /** Two such units can stop at one instant, and share an outage. */
    private static boolean stopsAtAFixedAge(Component component) {
        boolean reachesService = component
                .preventive()
                .filter(service -> component.life().survival(service.interval()) > 0)
                .isPresent();
        return reachesService || IntegrationCuts.hasAtoms(component.life());
    }

    private static double units(SystemModel model, StructureFunction structure, Predicate<Component> counted) {
        List<Component> components = model.components();
        return IntStream.range(0, components.size())
                .filter(c -> counted.test(components.get(c)))
                .mapToDouble(structure::copies)
                .sum();
    }

    /** The formulas over time follow the units, and not who works on them. */
    static NoAnswerException noCrewFigures() {
        return new NoAnswerException("there is no formula over time for the work of a crew");
    }

    /** The formulas know only up and down, and no amount of output. */
    static NoAnswerException noOutput() {
        return new NoAnswerException("the formulas cannot take capacity and demand");
    }
}
