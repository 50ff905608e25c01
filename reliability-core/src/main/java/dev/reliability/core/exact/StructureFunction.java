package dev.reliability.core.exact;

import dev.reliability.core.system.SystemModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The probability that a system is up, and its dependence on each component, given those of the components. */
final class StructureFunction {
    private final List<Decomposition.Module> modules;
    private final int root;
    private final double[] instances;
    private final double[] copies;

    StructureFunction(SystemModel model) {
        modules = Decomposition.of(model);
        root = modules.size() - 1;
        instances = new double[modules.size()];
        copies = new double[model.components().size()];
        instances[root] = 1;
        for (int m = root; m >= 0; m--) {
            Decomposition.Module module = modules.get(m);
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

    /** Returns how many physical units a component has. */
    double copies(int component) {
        return copies[component];
    }

    State at(IntFunction<Chance> ofComponent) {
        return new State(IntStream.range(0, copies.length).mapToObj(ofComponent).toList());
    }

    /** The structure with a probability given for each component. Figures per component are means over its units. */
    final class State {
        private final List<Chance> components;
        private final Chance[] chances = new Chance[modules.size()];

        private State(List<Chance> components) {
            this.components = components;
            for (int m = 0; m <= root; m++) {
                Gate gate = modules.get(m).gate();
                chances[m] = gate == null ? components.get(modules.get(m).component()) : gate.combine(inputs(m));
            }
        }

        Chance system() {
            return chances[root];
        }

        Chance component(int index) {
            return components.get(index);
        }

        /** Returns the probability that the system is up with one unit of each component and down without it. */
        double[] birnbaum() {
            return perComponent(descend(null));
        }

        /** Returns the probability that the system is down although one unit of each component is up. */
        double[] downDespite() {
            double[] despite = new double[modules.size()];
            descend(despite);
            return perComponent(despite);
        }

        private double[] descend(double @Nullable [] despite) {
            double[] birnbaum = new double[modules.size()];
            birnbaum[root] = 1;
            for (int m = root; m >= 0; m--) {
                Gate gate = modules.get(m).gate();
                if (gate == null) {
                    continue;
                }
                Chance[] inputs = inputs(m);
                double[] local = gate.sensitivities(inputs);
                for (int i = 0; i < inputs.length; i++) {
                    int input = modules.get(m).inputs().get(i);
                    birnbaum[input] = birnbaum[m] * local[i];
                    if (despite != null) {
                        // The cheap difference serves unless it cancels, as it does for a dominant input.
                        double rest = chances[m].down() - inputs[i].down() * local[i];
                        despite[input] = despite[m]
                                + birnbaum[m] * (rest >= chances[m].down() / 2 ? rest : gate.downDespite(inputs, i));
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

        private Chance[] inputs(int module) {
            List<Integer> indices = modules.get(module).inputs();
            Chance[] inputs = new Chance[indices.size()];
            Arrays.setAll(inputs, i -> chances[indices.get(i)]);
            return inputs;
        }
    }
}
