package dev.reliability.study;

import java.util.List;

/**
 * The best choice of parameters.
 *
 * @param objective the figure that was minimised or maximised
 * @param best the choice, with all its figures and the warnings about it
 * @param tried every choice that the search tried, best first, with the figures that it went by
 */
public record Optimum(Target objective, Trial best, List<Trial> tried) {
    /** Copies the list. */
    public Optimum {
        tried = List.copyOf(tried);
    }
}
