package dev.reliability.core.internal.logic;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.system.SystemModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The probability that a system is up, and its dependence on each component, given those of the components. */
public final class StructureFunction {
    private final List<ModularDecomposition.Module> modules;
    private final int root;

    /** How often each module occurs in the system, through the groups of copies around it. */
    private final double[] instances;

    /** How many physical units each component has. */
    private final double[] copies;

    public StructureFunction(SystemModel model) {
        modules = ModularDecomposition.of(model);
        root = modules.size() - 1;
        instances = new double[modules.size()];
        copies = new double[model.components().size()];
        instances[root] = 1;
        for (int m = root; m >= 0; m--) {
            ModularDecomposition.Module module = modules.get(m);
            Gate gate = module.gate();
            if (gate == null) {
                copies[module.component()] += instances[m];
                continue;
            }
            for (int input : module.inputs()) {
                instances[input] = instances[m] * gate.copies();
            }
        }
    }

    /** Returns the function, unless its decision diagram would be too large. */
    public static Optional<StructureFunction> ifPossible(SystemModel model) {
        try {
            return Optional.of(new StructureFunction(model));
        } catch (NoAnswerException tooLarge) {
            return Optional.empty();
        }
    }

    /** Returns the probability that the system is down, given roughly that of each component. */
    public double risk(IntToDoubleFunction down) {
        return at(c -> StateProbability.ofRough(down.applyAsDouble(c))).system().down();
    }

    /** Returns how many physical units a component has. */
    public double copies(int component) {
        return copies[component];
    }

    /** Evaluates the structure, given the probabilities of each component by its index in the model. */
    public State at(IntFunction<StateProbability> ofComponent) {
        return new State(IntStream.range(0, copies.length).mapToObj(ofComponent).toList());
    }

    /** The structure with a probability given for each component. Figures per component are means over its units. */
    public final class State {
        private final List<StateProbability> components;
        private final StateProbability[] ofModule = new StateProbability[modules.size()];

        private State(List<StateProbability> components) {
            this.components = components;
            for (int m = 0; m <= root; m++) {
                Gate gate = modules.get(m).gate();
                ofModule[m] = gate == null ? components.get(modules.get(m).component()) : gate.combine(inputs(m));
            }
        }

        public StateProbability system() {
            return ofModule[root];
        }

        public StateProbability component(int index) {
            return components.get(index);
        }

        /** Returns the probability that the system is up with one unit of each component and down without it. */
        public double[] birnbaum() {
            return perComponent(descend(null));
        }

        /** Returns the probability that the system is down, given that one unit of each component is up. */
        public double[] downGivenUp() {
            double[] riskGivenUp = new double[modules.size()];
            descend(riskGivenUp);
            return perComponent(riskGivenUp);
        }

        /**
         * Returns each module's Birnbaum importance for the system, by the chain rule from the root down.
         *
         * @param riskGivenUp if not null, takes the probability that the system is down given that each module is up
         */
        private double[] descend(double @Nullable [] riskGivenUp) {
            double[] birnbaum = new double[modules.size()];
            birnbaum[root] = 1;
            for (int m = root; m >= 0; m--) {
                Gate gate = modules.get(m).gate();
                if (gate == null) {
                    continue;
                }
                StateProbability[] inputs = inputs(m);
                double[] local = gate.birnbaum(inputs);
                for (int i = 0; i < inputs.length; i++) {
                    int input = modules.get(m).inputs().get(i);
                    birnbaum[input] = birnbaum[m] * local[i];
                    if (riskGivenUp != null) {
                        // P(gate down | input up) = Q − q · B, unless that cancels, as it does for a dominant input.
                        double difference = ofModule[m].down() - inputs[i].down() * local[i];
                        double gateDown =
                                difference >= ofModule[m].down() / 2 ? difference : gate.downGivenUp(inputs, i);
                        riskGivenUp[input] = riskGivenUp[m] + birnbaum[m] * gateDown;
                    }
                }
            }
            return birnbaum;
        }

        private double[] perComponent(double[] perModule) {
            double[] means = new double[copies.length];
            for (int m = 0; m <= root; m++) {
                int component = modules.get(m).component();
                if (component >= 0) {
                    means[component] += perModule[m] * instances[m];
                }
            }
            Arrays.setAll(means, component -> means[component] / copies[component]);
            return means;
        }

        private StateProbability[] inputs(int module) {
            List<Integer> indices = modules.get(module).inputs();
            StateProbability[] inputs = new StateProbability[indices.size()];
            Arrays.setAll(inputs, i -> ofModule[indices.get(i)]);
            return inputs;
        }
    }
}
