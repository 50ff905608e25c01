package dev.reliability.study.internal.kind;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.sim.TraceEvent;
import dev.reliability.study.Engine;
import dev.reliability.study.internal.picture.Picture;
import dev.reliability.study.internal.wording.Summary;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A model, with all that a study and its report must know about models of its kind: the engines that solve it, its
 * inputs, its summary and its pictures.
 *
 * <p>To add a kind, implement this as a record that holds the model, and add a factory to {@code Study} that makes it.
 * Being a record gives the study its equality and serial form.
 */
public interface ModelKind extends Serializable {
    /** Returns the model as the user gave it. */
    Object model();

    /** Returns the engines that apply, cheapest first. */
    List<Engine> engines();

    /** Runs one of {@link #engines()}. It must list every wanted measure that applies as given or left out. */
    Results run(Engine engine, EngineRequest asked);

    /**
     * Adds to the figures the error of any approximation that the model itself asks for.
     *
     * @param solve gives the same figures for another model, by whichever engines can
     */
    default Results withModelError(Results found, Function<ModelKind, Results> solve) {
        return found;
    }

    /** Returns the measures that only the simulator has, so that simulating them needs no explanation. */
    default Set<Measure> onlySimulated() {
        return Set.of();
    }

    /** Returns the measures that cost nothing more once these are being simulated. */
    default Set<Measure> byProductsOfSimulating(Set<Measure> measures) {
        return Set.of();
    }

    /**
     * Replaces the differences from a baseline, for measures that both designs simulated, with those from common random
     * numbers. A kind that cannot pair its replications leaves them as they are.
     */
    default void pairDifferences(
            ModelKind baseline, EngineRequest asked, Set<Measure> simulated, Results.Builder differences) {}

    /** Returns the events of one simulated replication. */
    default List<TraceEvent> trace(EngineRequest asked, long replication) {
        throw new IllegalArgumentException("only a system can be traced");
    }

    /** Describes the model part by part. A report shows only the first rows, so a large model should make them lazily. */
    Stream<InputRow> inputs();

    /** Says the answer in plain words. */
    default void summarise(Summary summary) {
        summary.performance().survival();
    }

    /** Adds the pictures of a run, in the order of the page. */
    void draw(RunPictures pictures);

    /** Returns the diagram that shows how a design differs from another, if this kind has one. */
    default Optional<Picture> diagramForComparison(String designName) {
        return Optional.empty();
    }
}
