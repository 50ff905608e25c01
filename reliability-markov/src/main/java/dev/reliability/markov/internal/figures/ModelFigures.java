package dev.reliability.markov.internal.figures;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.LongRunFigures;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.text.Words;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.chain.UpDownChain;
import dev.reliability.markov.internal.longrun.AvailabilitySensitivity;
import dev.reliability.markov.internal.solution.StateVector;
import dev.reliability.markov.internal.solution.TimeShares;
import dev.reliability.markov.internal.transients.TransientSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The figures of a chain that a user wrote down, with its named states, groups and rewards. */
public final class ModelFigures {
    private static final int MOST_LISTED = 1000;

    private final UpDownChain chain;
    private final List<?> states;
    private final Map<String, BitSet> groups;
    private final Map<String, double[]> rewards;
    private final Request request;
    private final ChainFigures figures;
    private final Results.Builder results = Results.builder();

    /** Takes the states by number, the members of each group, and each reward's expected rate in each state. */
    public ModelFigures(
            UpDownChain chain,
            List<?> states,
            Map<String, BitSet> groups,
            Map<String, double[]> rewards,
            Request request) {
        this.chain = chain;
        this.states = states;
        this.groups = groups;
        this.rewards = rewards;
        this.request = request;
        this.figures = new ChainFigures(chain, request, TransientSolver.USUAL_WORK);
    }

    /** Returns the figures that were asked for, with the reasons for any that are left out. */
    public Results compute() {
        figures.addAvailability(results);
        figures.addReliability(results);
        request.attempt(results, this::addStates, Measure.STATE_PROBABILITY);
        request.attempt(results, this::addSensitivities, Measure.SENSITIVITY);
        if (!groups.isEmpty()) {
            request.attempt(results, this::addGroups, Measure.DOWN_TIME_SHARE);
        }
        addRewards(figures::longRun, Measure.REWARD_RATE, Measure.COST_RATE);
        if (request.hasHorizon()) {
            addRewards(figures::overHorizon, Measure.MEAN_REWARD_RATE, Measure.MEAN_COST_RATE);
        }
        for (String warning : ModelWarnings.of(chain, groups, rewards, request)) {
            results.warn(warning);
        }
        return results.retain(request.measures()).build();
    }

    private String name(int state) {
        return String.valueOf(states.get(state));
    }

    private void addStates() {
        if (chain.size() > MOST_LISTED) {
            throw new NoAnswerException("states are listed for chains of up to " + MOST_LISTED);
        }
        StateVector longRun = figures.longRun();
        Map<String, Estimate> probabilities = new LinkedHashMap<>();
        for (int state = 0; state < chain.size(); state++) {
            if (probabilities.put(name(state), longRun.probability(state)) != null) {
                throw new NoAnswerException("two states print as " + Words.quote(name(state)));
            }
        }
        results.put(Measure.STATE_PROBABILITY, probabilities);
    }

    private void addSensitivities() {
        RateMatrix rates = chain.rates();
        if (rates.entries() > MOST_LISTED) {
            throw new NoAnswerException("sensitivities are listed for chains of up to " + MOST_LISTED + " transitions");
        }
        AvailabilitySensitivity sensitivity =
                new AvailabilitySensitivity(rates, chain.start(), chain::isUp, figures.longRun());
        Map<String, Estimate> derivatives = new LinkedHashMap<>();
        for (int from = 0; from < rates.size(); from++) {
            for (int entry = rates.rowStarts[from]; entry < rates.rowStarts[from + 1]; entry++) {
                int to = rates.columns[entry];
                derivatives.put(name(from) + " -> " + name(to), sensitivity.of(from, to));
            }
        }
        results.put(Measure.SENSITIVITY, derivatives);
    }

    /** Ranks the groups by their share of the long-run down time, largest first. */
    private void addGroups() {
        StateVector longRun = figures.longRun();
        Estimate unavailability = longRun.sum(chain::isDown);
        if (unavailability.value() == 0) {
            throw new NoAnswerException("there is no down time in the long run");
        }
        List<Map.Entry<String, Estimate>> downIn = new ArrayList<>();
        groups.forEach((name, members) ->
                downIn.add(Map.entry(name, longRun.sum(state -> members.get(state) && chain.isDown(state)))));
        downIn.sort(Comparator.comparingDouble(group -> -group.getValue().value()));
        Map<String, Estimate> shares = new LinkedHashMap<>();
        for (Map.Entry<String, Estimate> group : downIn) {
            Estimate share = LongRunFigures.ratio(group.getValue(), unavailability);
            shares.put(group.getKey(), share.within(0, 1));
        }
        results.put(Measure.DOWN_TIME_SHARE, shares);
    }

    private void addRewards(Supplier<TimeShares> shares, Measure ofAll, Measure ofCost) {
        double[] costs = rewards.get("cost");
        if (costs != null) {
            request.attempt(results, () -> results.put(ofCost, shares.get().weighted(state -> costs[state])), ofCost);
        }
        if (!rewards.isEmpty()) {
            request.attempt(results, () -> results.put(ofAll, rewardRates(shares.get())), ofAll);
        }
    }

    private Map<String, Estimate> rewardRates(TimeShares shares) {
        Map<String, Estimate> rates = new LinkedHashMap<>();
        rewards.forEach((name, perState) -> rates.put(name, shares.weighted(state -> perState[state])));
        return rates;
    }
}
