/** Distributions, models, results and the exact engine. */
// Commons Math and LogicNG have no descriptor, and the modules named below are compiled after this one.
@SuppressWarnings({"requires-automatic", "module"})
module dev.reliability.core {
    requires static transitive org.jspecify;
    requires commons.math3;
    requires logicng;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;

    exports dev.reliability.core;
    exports dev.reliability.core.distribution;
    exports dev.reliability.core.drift;
    exports dev.reliability.core.exact;
    exports dev.reliability.core.semimarkov;
    exports dev.reliability.core.system;
    exports dev.reliability.core.internal.figures to
            dev.reliability.fit,
            dev.reliability.markov,
            dev.reliability.sim,
            dev.reliability.study;
    exports dev.reliability.core.internal.logic to
            dev.reliability.sim;
    exports dev.reliability.core.internal.numerics to
            dev.reliability.fit,
            dev.reliability.markov,
            dev.reliability.sim,
            dev.reliability.study;
    exports dev.reliability.core.internal.process to
            dev.reliability.markov,
            dev.reliability.sim,
            dev.reliability.study;
    exports dev.reliability.core.internal.renewal to
            dev.reliability.sim,
            dev.reliability.study;
    exports dev.reliability.core.internal.structure to
            dev.reliability.markov,
            dev.reliability.sim,
            dev.reliability.study;
    exports dev.reliability.core.internal.text to
            dev.reliability.cli,
            dev.reliability.fit,
            dev.reliability.markov,
            dev.reliability.sim,
            dev.reliability.spark,
            dev.reliability.study;
}
