package dev.reliability.study.file;

import dev.reliability.core.drift.Drift;
import dev.reliability.core.drift.DriftAnalysis;
import dev.reliability.fit.DriftFit;
import java.util.List;

/** Reads {@code kind: drift}. */
final class DriftReader {
    static final List<String> KEYS = List.of(
            "misalignment-rate",
            "wear-rate",
            "recorded-intervals",
            "initial",
            "limit",
            "adjustments",
            "shortest-interval",
            "life",
            "required-reliability",
            "times");

    private DriftReader() {}

    static DriftAnalysis read(Node root) {
        DriftAnalysis analysis = DriftAnalysis.of(root.build(() -> drift(root)));
        analysis = root.apply("adjustments", analysis, (before, node) -> before.adjustments(node.whole()));
        analysis = root.apply("shortest-interval", analysis, (before, node) -> before.shortestInterval(node.number()));
        analysis = root.apply("life", analysis, (before, node) -> before.life(DistributionReader.read(node, "life")));
        return root.apply(
                "required-reliability", analysis, (before, node) -> before.requiredReliability(node.number()));
    }

    private static Drift drift(Node root) {
        if (!root.has("recorded-intervals")) {
            return Drift.of(
                    root.number("misalignment-rate"),
                    root.number("wear-rate"),
                    root.number("initial"),
                    root.number("limit"));
        }
        Node recorded = root.get("recorded-intervals");
        if (root.has("misalignment-rate") || root.has("wear-rate")) {
            throw recorded.fault("give either the two rates, or recorded-intervals to fit them to");
        }
        DriftFit fit = DriftFit.of(root.number("initial"), root.number("limit"), recorded.numbers());
        root.context.fittedParameters.putAll(fit.curve().parameters());
        fit.curve().warnings().forEach(root.context.remarks::warn);
        root.context.remarks.note(
                "The rates are fitted to the recorded intervals. The other figures take them as known.");
        return fit.drift();
    }
}
