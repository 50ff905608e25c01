package dev.reliability.study.table;

import java.util.List;
import java.util.Locale;

/** What a column holds, with the headers that people give it. */
enum Role {
    TIME(
            DataOption.TIME_COLUMN,
            "time|times|t|ttf|tbf|life|lifetime|age|duration|runtime|hours|hour|hrs|h|cycles|days|weeks|months|years|minutes|km|miles|mileage|distance|revolutions|year",
            "time|times|life|age|hours|hrs|cycles|days|months|years|km|miles|mileage|ttf"),
    STATUS(
            DataOption.STATUS_COLUMN,
            "status|state|event|failed|failure|fail|is failed|has failed|outcome|result|censored|is censored|right censored|suspended|is suspended|suspension|survived|censor|censoring|cens|f s|f or s",
            "status|censored|suspended|censoring"),
    COUNT(
            DataOption.COUNT_COLUMN,
            "count|counts|qty|quantity|n|number in state|number of units|no of units|units|frequency|freq",
            "count|qty|quantity"),
    ENTRY(
            DataOption.ENTRY_COLUMN,
            "entry|entry age|entry time|age at entry|start age|truncation|left truncation",
            "entry"),
    LOWER(
            DataOption.LOWER_COLUMN,
            "lower|left|from|lower bound|interval start|last inspected|last inspection",
            "lower"),
    UPPER(DataOption.UPPER_COLUMN, "upper|right|to|upper bound|interval end", "upper"),
    RATE(
            DataOption.RATE_COLUMN,
            "rate|rates|failure rate|hazard|hazard rate|intensity|lambda|rocof",
            "rate|hazard|intensity"),
    ID(
            DataOption.ID_COLUMN,
            "id|asset|asset id|asset no|asset number|unit|unit id|machine|machine id|equipment|equipment id|system|serial|serial number|serial no|vehicle|engine|item|specimen|tag",
            "asset|machine|equipment|serial"),
    VALUE(DataOption.VALUE_COLUMN, "value|reading|measurement|wear|degradation|y", "value|reading|wear|degradation"),
    FAILED_AT(
            DataOption.FAILED_AT_COLUMN,
            "failed at|failed on|date failed|failure date|failure datetime|fail date|down at|down since|breakdown|malfunction start|outage start|downtime start",
            "-"),
    RESTORED_AT(
            DataOption.RESTORED_COLUMN,
            "restored at|restored on|restored|date restored|restore date|repaired at|repaired on|repaired|repair date|up at|back in service|malfunction end|outage end|downtime end",
            "restored"),
    IN_SERVICE(
            DataOption.IN_SERVICE_COLUMN,
            "in service|in service date|in service since|installed|installed at|installed on|install date|commissioned|observed from|start of observation",
            "-"),
    OBSERVED_UNTIL(
            DataOption.OBSERVED_UNTIL_COLUMN,
            "observed until|end of observation|observation end|retired|retired at",
            "-");

    final DataOption option;
    private final String names;
    private final String words;

    Role(DataOption option, String names, String words) {
        this.option = option;
        this.names = "|" + names + "|";
        this.words = "|" + words + "|";
    }

    /** Returns whether a plain header is one of the usual ones. */
    boolean isNamed(String header) {
        return names.contains("|" + header + "|");
    }

    /** Returns whether a short plain header has a telling word, as "operating hours" has. */
    boolean isSuggested(String header) {
        List<String> parts = List.of(header.split(" ", -1));
        return parts.size() <= 4 && parts.stream().anyMatch(word -> words.contains("|" + word + "|"));
    }

    /** Reduces a header to lower-case words, without a unit in brackets. */
    static String plain(String header) {
        String bare = header.replaceAll("\\([^()]{0,40}\\)|\\[[^\\[\\]]{0,40}]", " ");
        return (bare.isBlank() ? header : bare)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}{2})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }
}
