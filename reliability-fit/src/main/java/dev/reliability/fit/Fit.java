package dev.reliability.fit;

import dev.reliability.core.Results;

/** A model fitted to data. */
public interface Fit {
    /** Returns the name of its family, as on the command line. */
    String family();

    /** Returns its figures. */
    Results results();
}
