package dev.reliability.core.internal.logic;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.text.Checks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/**
 * Turns nested k-of-n groups over shared inputs into a binary decision diagram (BDD). An input's level is its place in
 * the order of the tests, on which the size of the diagram depends.
 */
final class BddBuilder {
    private static final int MOST_NODES = 1_000_000;

    /** An input, if it has no members; otherwise at least {@code required} of its members. */
    record Term(int input, int required, List<Term> members) {}

    private final int[] levels;
    private final BDDKernel kernel;
    private final BDDConstruction bdd;

    private BddBuilder(int[] levels) {
        this.levels = levels;
        this.kernel = new BDDKernel(new FormulaFactory(), levels.length, 1000 + 30 * levels.length, 100_003);
        this.bdd = new BDDConstruction(kernel);
    }

    /**
     * Takes a term whose inputs are numbered in order of first use. If the better order of tests overflows, it tries
     * that one.
     */
    static BddGate build(Term term, int inputs) {
        try {
            return attempt(term, interleaved(term, inputs));
        } catch (NoAnswerException tooLarge) {
            return attempt(term, IntStream.range(0, inputs).toArray());
        }
    }

    private static BddGate attempt(Term term, int[] levels) {
        try {
            BddBuilder builder = new BddBuilder(levels);
            return builder.extract(builder.diagram(term));
        } catch (StackOverflowError e) {
            // LogicNG recurses once per input; its half-built kernel is dropped here.
            throw new NoAnswerException("too many components are tied together by shared ones for a decision diagram");
        }
    }

    static void requireRoom(int nodes) {
        if (nodes > MOST_NODES) {
            throw new NoAnswerException(
                    "the decision diagram of the shared components has more than " + MOST_NODES + " nodes");
        }
    }

    /** Puts each new input right after the one used before it, which keeps related inputs close in the order. */
    private static int[] interleaved(Term root, int inputs) {
        // A linked list of the inputs, whose head is the extra element.
        int[] next = new int[inputs + 1];
        int seen = 0;
        int previous = inputs;
        Deque<Term> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Term term = open.pop();
            for (int i = term.members().size() - 1; i >= 0; i--) {
                open.push(term.members().get(i));
            }
            if (term.members().isEmpty()) {
                if (term.input() == seen) {
                    next[seen] = next[previous];
                    next[previous] = seen++;
                }
                previous = term.input();
            }
        }
        int[] levels = new int[inputs];
        for (int level = 0, input = next[inputs]; level < inputs; level++, input = next[input]) {
            levels[input] = level;
        }
        return levels;
    }

    private int deepestLevel(Term term) {
        int deepest = term.members().isEmpty() ? levels[term.input()] : 0;
        for (Term member : term.members()) {
            deepest = Math.max(deepest, deepestLevel(member));
        }
        return deepest;
    }

    private int diagram(Term term) {
        if (term.members().isEmpty()) {
            return bdd.ithVar(levels[term.input()]);
        }
        // Working up from the bottom of the order adds each member on top, which is cheap.
        List<Term> members = new ArrayList<>(term.members());
        members.sort(Comparator.comparingInt(this::deepestLevel).reversed());
        // The diagram of "at least so many of the members so far are up", for each count.
        int[] atLeast = new int[term.required() + 1];
        atLeast[0] = BDDKernel.BDD_TRUE;
        for (int i = 0; i < members.size(); i++) {
            Checks.notInterrupted();
            int member = diagram(members.get(i));
            int fewestUseful = Math.max(1, term.required() - (members.size() - 1 - i));
            for (int count = Math.min(i + 1, term.required()); count >= fewestUseful; count--) {
                int withMember = keep(bdd.and(member, atLeast[count - 1]));
                int either = keep(bdd.or(withMember, atLeast[count]));
                kernel.delRef(withMember);
                kernel.delRef(atLeast[count]);
                atLeast[count] = either;
            }
            kernel.delRef(member);
        }
        return atLeast[term.required()];
    }

    /** Keeps a node from LogicNG's garbage collection. */
    private int keep(int node) {
        requireRoom(kernel.statistics().usedNodes());
        return kernel.addRef(node, null);
    }

    /** Copies the diagram out of LogicNG, with each node after its branches. */
    private BddGate extract(int root) {
        int[] inputAt = new int[levels.length];
        for (int input = 0; input < levels.length; input++) {
            inputAt[levels[input]] = input;
        }
        List<BddGate.Node> nodes = new ArrayList<>(BddGate.terminals());
        Map<Integer, Integer> placed = new HashMap<>(Map.of(BDDKernel.BDD_FALSE, 0, BDDKernel.BDD_TRUE, 1));
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (placed.containsKey(node)) {
                continue;
            }
            Integer whenDown = placed.get(bdd.bddLow(node));
            Integer whenUp = placed.get(bdd.bddHigh(node));
            if (whenDown == null || whenUp == null) {
                List.of(node, bdd.bddLow(node), bdd.bddHigh(node)).forEach(open::push);
            } else {
                placed.put(node, nodes.size());
                nodes.add(new BddGate.Node(inputAt[bdd.bddVar(node)], whenDown, whenUp));
            }
        }
        return new BddGate(nodes, levels);
    }
}
