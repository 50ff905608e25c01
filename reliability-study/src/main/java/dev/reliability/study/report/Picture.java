package dev.reliability.study.report;

import java.util.Locale;

/** A finished chart or diagram, and the width that it was drawn for. */
record Picture(String title, String svg, double width) {
    String fileName() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "") + ".svg";
    }
}
