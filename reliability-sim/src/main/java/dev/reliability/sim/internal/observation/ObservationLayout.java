package dev.reliability.sim.internal.observation;

import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.UnitStatus;
import java.io.Serializable;

/**
 * The slot of each observation in the array that a replication fills. Those that mean the same for every model come
 * first, so that two designs can be subtracted.
 *
 * @param times the number of distinct times of the curves; a time's rank is its place among them in ascending order
 * @param components the number of components
 * @param crews the number of crews
 * @param pools the number of spare pools
 * @param detailed whether there are slots for the causes of down time, services, costs, crews and spare pools
 */
public record ObservationLayout(int times, int components, int crews, int pools, boolean detailed)
        implements Serializable {
    /** The share of the horizon for which the system is down. */
    public static final int DOWN_SHARE = 0;

    /** The share for which it is up, summed on its own so that it keeps its digits when it is small. */
    public static final int UP_SHARE = 1;

    /** The number of outages that begin within the horizon. */
    public static final int OUTAGES = 2;

    /** 1 if there is such an outage. */
    public static final int ANY_OUTAGE = 3;

    /** The time of the first outage, which may lie past the horizon. */
    public static final int FIRST_OUTAGE = 4;

    /** 1 if the replication got as far as that. */
    public static final int FIRST_OUTAGE_SEEN = 5;

    /** The output per unit of time. */
    public static final int THROUGHPUT = 6;

    /** The total cost per unit of time. */
    public static final int COST = 7;

    private static final int SCALARS = 8;

    private static final int COST_CATEGORIES = CostCategory.values().length;

    /** Returns the layout for a system whose curves have so many distinct times. */
    public static ObservationLayout of(CompiledPlant plant, int times) {
        SystemModel model = plant.model;
        boolean detailed = !plant.isPlain || !CostCategory.of(model).isEmpty();
        return new ObservationLayout(
                times,
                model.components().size(),
                model.crews().size(),
                model.spares().size(),
                detailed);
    }

    /** 1 if the system is down at the time with this rank. */
    public int downAt(int rank) {
        return SCALARS + rank;
    }

    /** 1 if an outage has begun by the time with this rank. */
    public int failedBy(int rank) {
        return SCALARS + times + rank;
    }

    /** Returns the number of slots that mean the same for every model. */
    public int commonSize() {
        return SCALARS + 2 * times;
    }

    /** The failures of all of a component's units. */
    public int failures(int component) {
        return commonSize() + component;
    }

    /** The outages that began when one of a component's units stopped. */
    public int outagesCausedBy(int component) {
        return failures(components) + component;
    }

    /** The share of the horizon in those outages. */
    public int downTimeCausedBy(int component) {
        return outagesCausedBy(components) + component;
    }

    // The rest exist only in a detailed layout.

    /** The share of the horizon in outages while the unit that began them has a {@link UnitStatus}. */
    public int downTimeWhile(int status) {
        return downTimeCausedBy(components) + status;
    }

    /** The preventive services of all of a component's units. */
    public int services(int component) {
        return downTimeCausedBy(components) + UnitStatus.COUNT + component;
    }

    /** The cost per unit of time in a category, numbered among those that the model has. */
    public int cost(int category) {
        return services(components) + category;
    }

    /** The time that a crew's members are busy, summed over them. */
    public int crewBusyTime(int crew) {
        return cost(COST_CATEGORIES) + crew;
    }

    /** The time that jobs wait for a crew, summed over them. */
    public int crewWaitingTime(int crew) {
        return crewBusyTime(crews) + crew;
    }

    /** The jobs that a crew is asked to do. */
    public int crewJobs(int crew) {
        return crewWaitingTime(crews) + crew;
    }

    /** The demands that find a pool's shelf empty. */
    public int stockOuts(int pool) {
        return crewJobs(crews) + pool;
    }

    /** The time that parts lie on a pool's shelf, summed over them. */
    public int stockHeld(int pool) {
        return stockOuts(pools) + pool;
    }

    /** Returns the number of slots. */
    public int size() {
        return detailed ? stockHeld(pools) : downTimeCausedBy(components);
    }

    /** Returns whether a slot is per unit of time, and not a total over the horizon. */
    public boolean isPerTime(int slot) {
        return slot == DOWN_SHARE
                || slot == UP_SHARE
                || slot == THROUGHPUT
                || slot == COST
                || (slot >= downTimeCausedBy(0) && slot < services(0))
                || (slot >= cost(0) && slot < crewBusyTime(0));
    }

    /** Returns the slot by which one is divided in the results, or the slot itself if it is no ratio. */
    public int denominatorOf(int slot) {
        if (slot >= outagesCausedBy(0) && slot < downTimeCausedBy(0)) {
            return OUTAGES;
        }
        if (slot >= downTimeCausedBy(0) && slot < services(0)) {
            return DOWN_SHARE;
        }
        if (slot >= crewWaitingTime(0) && slot < crewJobs(0)) {
            return crewJobs(slot - crewWaitingTime(0));
        }
        return slot;
    }
}
