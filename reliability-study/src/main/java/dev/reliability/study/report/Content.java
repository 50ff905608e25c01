package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Results;
import java.io.IOException;
import java.util.List;

/** What a report is about. */
interface Content {
    String title();

    /** Returns the tables for people: the main figures, or all of them. */
    List<Grid> tables(boolean complete);

    /** Returns the answer in plain words. */
    List<String> answer();

    /** Draws the pictures, which may take further runs. */
    default List<Picture> pictures() {
        return List.of();
    }

    /** Returns what the answer rests on. */
    default List<Grid> inputs() {
        return List.of();
    }

    /** Returns every figure as CSV. */
    String csv();

    /** Writes the members of the JSON object {@code results}. */
    void json(JsonGenerator json) throws IOException;

    /** Returns the results whose warnings, notes and reasons belong to the report. */
    List<Results> sources();
}
