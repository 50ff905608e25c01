package dev.reliability.markov.internal.transients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The budget, with methods that only count their work. */
class MethodChoiceTest {
    private static final RateMatrix RATES =
            IndependentUnits.none().and(11, 1, 10, 1).matrix();
    private static final TransientSolution ANY = TransientSolution.constant(1, true);

    private final MethodChoice choice = new MethodChoice(RATES, new double[] {1e15}, 0, 1e11);
    private double spent;
    private int integrations;

    private TransientSolution solve(double integrationWork) {
        return choice.cheapest(
                limit -> {
                    for (int step = 0; limit.allows(step); step += 50) {
                        limit.report(step, 1e10);
                    }
                    spent += limit.work(StepLimit.workPerStep(RATES));
                    return Optional.empty();
                },
                meter -> {
                    integrations++;
                    double work = Math.min(integrationWork, meter.left());
                    meter.spend(work);
                    spent += work;
                    return work == integrationWork ? Optional.of(ANY) : Optional.empty();
                },
                () -> {
                    throw new AssertionError("the chain is too large to square");
                });
    }

    @Test
    void allMethodsAndSolutionsShareOneBudget() {
        assertThat(solve(4e10)).isSameAs(ANY);
        assertThat(solve(4e10)).isSameAs(ANY);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> solve(4e10))
                    .isInstanceOf(NoAnswerException.class)
                    .hasMessageContaining("within the work allowed");
        }
        assertThat(integrations).isEqualTo(3);
        assertThat(spent).isLessThan(1.11e11);
    }
}
