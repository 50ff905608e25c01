package dev.reliability.sim.internal.outlook;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Roughly how many long outages a plant has. An outage lasts for another L only if all units of a cut set do. So the
 * structure function, given each unit's chance to be down for that long, gives the system's. Its slope against L is the
 * rate of the outages that are longer than L.
 */
final class LongOutages {
    /** How many components, over all the hold-ups, get a pass through the structure at each length. */
    private static final int MOST_WORK = 2000;

    private final CompiledPlant plant;
    private final DownTimes downTimes;
    private final @Nullable StructureFunction structure;
    private final double period;

    /** For each component: the share of the time in which a unit stays down for at least the current length. */
    private final double[] staysDown;

    /** The mean time by which a unit that a shock fails stays down for longer than that, and by which an order does. */
    private final double[] repairLeft;

    private final double[] leadTimeLeft;
    private final double[] switchFails;
    private final double[] turnsAfterShock;
    private final int[][] struck;

    private double length;
    private double risk;

    /** Something that keeps several units down at once: its chance, and what it adds to each component's. For a crew, one of the units may be that whose long job holds it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record HoldUp(double chance, int[] components, IntToDoubleFunction adds, boolean byOwnJob) {}

    private LongOutages(CompiledPlant plant, DownTimes downTimes, @Nullable StructureFunction structure) {
        this.plant = plant;
        this.downTimes = downTimes;
        this.structure = structure;
        period = downTimes.period;
        int components = plant.model.components().size();
        staysDown = new double[components];
        repairLeft = new double[components];
        leadTimeLeft = new double[plant.leadTimes.length];
        switchFails = new double[components];
        plant.unitLayout.members().forEach(member -> {
            int c = plant.componentOf[member.first()];
            switchFails[c] = 1 - member.rule().switchSuccess();
        });
        struck = Arrays.stream(plant.unitsOfCause)
                .map(units -> Arrays.stream(units)
                        .map(unit -> plant.componentOf[unit])
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        turnsAfterShock = IntStream.range(0, components)
                .mapToDouble(this::turnsAfterShock)
                .toArray();
        length = period;
        risk = riskOfStayingDown();
    }

    /** Returns the effects on the share of the period that is down. Without a structure, any unit stops the system. */
    static RareEffects of(CompiledPlant plant, DownTimes downTimes, @Nullable StructureFunction structure) {
        LongOutages outages = new LongOutages(plant, downTimes, structure);
        return RareEffects.upTo(1, share -> outages.countLongerThan(share * downTimes.period));
    }

    private double countLongerThan(double shorter) {
        double width = length - shorter;
        for (int c = 0; c < staysDown.length; c++) {
            staysDown[c] += width * downTimes.rateOfOwnStopsLongerThan(c, shorter);
            repairLeft[c] += width
                    * Math.min(
                            1,
                            downTimes.afterFailureLongerThan(c, shorter / turnsAfterShock[c])
                                    + downTimes.waitAfterShockLongerThan(c, shorter));
        }
        for (int pool = 0; pool < leadTimeLeft.length; pool++) {
            leadTimeLeft[pool] += width * plant.leadTimes[pool].distribution().survival(shorter);
        }
        length = shorter;
        double before = risk;
        risk = riskOfStayingDown();
        // A smaller difference may be rounding.
        return risk - before > 1e-12 * risk ? (risk - before) / width * (period - shorter) : 0;
    }

    /** Returns how many repairs one member of a unit's crew may have to do in a row. */
    private double turnsAfterShock(int c) {
        Component component = plant.model.components().get(c);
        int size = component.crew().map(Crew::size).orElse(Integer.MAX_VALUE);
        double most = 1;
        for (int cause = 0; cause < struck.length && size < Integer.MAX_VALUE; cause++) {
            if (plant.model.commonCauses().get(cause).fails().contains(component.name())) {
                most = Math.max(most, Math.ceil((double) plant.unitsOfCause[cause].length / size));
            }
        }
        return most;
    }

    private double riskOfStayingDown() {
        List<HoldUp> holdUps = holdUps();
        holdUps.removeIf(holdUp -> !(holdUp.chance() > 0));
        holdUps.sort(Comparator.comparingDouble(holdUp -> -holdUp.chance()));
        int followed = Math.min(holdUps.size(), 4 + MOST_WORK / staysDown.length);
        double[] down = new double[staysDown.length];
        Arrays.setAll(down, c -> staysDown[c] + switchFails[c]);
        // The less likely ones are taken to strike each unit on its own.
        for (HoldUp holdUp : holdUps.subList(followed, holdUps.size())) {
            Arrays.stream(holdUp.components())
                    .forEach(c -> down[c] += holdUp.chance() * holdUp.adds().applyAsDouble(c));
        }
        double alone = riskWith(down);
        double total = alone;
        for (HoldUp holdUp : holdUps.subList(0, followed)) {
            double[] held = down.clone();
            Arrays.stream(holdUp.components())
                    .forEach(c -> held[c] += holdUp.adds().applyAsDouble(c));
            total += Math.min(1, holdUp.chance())
                    * (riskWith(held)
                            - alone
                            + (holdUp.byOwnJob() ? riskOfHolder(holdUp.components(), held, down) : 0));
        }
        return total;
    }

    /** Returns how much likelier it is, with the crew held, that the system needs the very unit that holds it. */
    private double riskOfHolder(int[] clients, double[] held, double[] free) {
        if (structure == null) {
            return 0;
        }
        double[] more = structure.at(c -> StateProbability.ofRough(held[c])).birnbaum();
        double[] less = structure.at(c -> StateProbability.ofRough(free[c])).birnbaum();
        return Arrays.stream(clients)
                        .mapToDouble(c -> staysDown[c] * plant.unitLayout.copies(c) * Math.max(0, more[c] - less[c]))
                        .sum()
                / inLongJobs(clients);
    }

    private double inLongJobs(int[] clients) {
        return Arrays.stream(clients)
                .mapToDouble(c -> staysDown[c] * plant.unitLayout.copies(c))
                .sum();
    }

    private double riskWith(double[] down) {
        return structure != null
                ? structure.risk(c -> down[c])
                : IntStream.range(0, down.length)
                        .mapToDouble(c -> down[c] * plant.unitLayout.copies(c))
                        .sum();
    }

    private List<HoldUp> holdUps() {
        List<HoldUp> all = new ArrayList<>();
        List<CommonCause> causes = plant.model.commonCauses();
        for (int cause = 0; cause < causes.size(); cause++) {
            double rate = downTimes.shocks.rate(cause);
            // Each of its components in turn may be the first to come back.
            for (double left : Arrays.stream(struck[cause])
                    .mapToDouble(c -> repairLeft[c])
                    .distinct()
                    .limit(4)
                    .toArray()) {
                all.add(new HoldUp(rate * left, struck[cause], c -> Math.min(1, repairLeft[c] / left), false));
            }
        }
        for (int pool = 0; pool < leadTimeLeft.length; pool++) {
            double left = leadTimeLeft[pool];
            Distribution leadTime = plant.leadTimes[pool].distribution();
            // Whoever fails while the shelf is empty for that long stays down.
            double empty = downTimes.chanceOfEmptyShelf(pool);
            double lasts = Math.max(left, leadTime.survival(length) > 0 ? left / leadTime.survival(length) : 0);
            all.add(new HoldUp(
                    lasts > 0 ? empty * left / lasts : 0,
                    downTimes.usersOfPool(pool),
                    c -> downTimes.failureRate(c) * lasts,
                    false));
        }
        for (int crew = 0; crew < plant.model.crews().size(); crew++) {
            all.add(heldCrew(crew));
        }
        return all;
    }

    /** All members of a crew are in long jobs, so that whoever fails meanwhile stays down too. */
    private HoldUp heldCrew(int crew) {
        int[] clients = downTimes.clientsOfCrew(crew);
        double inLongJobs = inLongJobs(clients);
        double units = Arrays.stream(clients).map(plant.unitLayout::copies).sum();
        int size = plant.model.crews().get(crew).size();
        double chance = size < units ? 1 : 0;
        for (int member = 1; member <= size && chance > 0; member++) {
            chance *= Math.min(1, inLongJobs / member);
        }
        double begun = Arrays.stream(clients)
                .mapToDouble(c -> downTimes.rateOfOwnStopsLongerThan(c, length) * plant.unitLayout.copies(c))
                .sum();
        // Those that are waiting have failed since the long jobs began.
        double age = inLongJobs / begun;
        return new HoldUp(chance, clients, c -> downTimes.failureRate(c) * age, true);
    }
}
