package dev.reliability.study.file;

import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** One reading of a model file: the values of its parameters, and what the user should be told about it. */
final class Reading {
    final Path file;
    final Map<String, Double> parameters = new LinkedHashMap<>();
    final Set<String> usedParameters = new HashSet<>();
    final Results.Builder remarks = Results.builder();
    final Map<String, Estimate> fittedParameters = new LinkedHashMap<>();

    Reading(Path file) {
        this.file = file;
    }
}
