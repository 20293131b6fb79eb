package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing on a judge's score. The levels above the cost never get worse. A verdict takes far longer than
 * a proposal, so the engine's cost weeds out the proposals that have no chance.
 */
final class JudgedAnnealer {
    private static final double LEAST_DOUBT = 0.05;

    private static final double LEARNING_RATE = 0.01;
    /** Passing says little about a link while another fault may have vanished in the same step. */
    private static final double CLEARING_IF_INFEASIBLE = 0.2;

    private static final double CLEARING = 0.01;

    private final Judge judge;
    private final ConflictLearner conflicts;
    private final Proposer proposer;
    private final Draft draft;
    private final RandomGenerator random;
    private Rated current;

    /** How often a proposal that the engine thinks hopeless is rated all the same. It rises when such a one passes. */
    private double doubt = 1;

    // Running means of the size of a proposal's change in score, in cost, and in the score that cost doesn't explain.
    private double meanGain;
    private double meanCost;
    private double meanSurprise;

    JudgedAnnealer(Rated start, Judge judge, ConflictLearner conflicts, Effort effort, RandomGenerator random) {
        this.judge = judge;
        this.conflicts = conflicts;
        this.random = random;
        proposer = new Proposer(start.solution(), conflicts, effort, random);
        draft = proposer.draft;
        current = start;
    }

    Rated current() {
        return current;
    }

    void restartFrom(Rated start) {
        draft.load(start.solution());
        current = start;
    }

    /** One iteration, at a temperature in the engine's units of cost. */
    void step(double temperature) {
        double allowance = -temperature * Math.log(1 - random.nextDouble());
        if (proposer.propose(!current.verdict().isFeasible() || random.nextDouble() < doubt) && hasAChance(allowance)) {
            Rated candidate = Rated.by(judge, draft.snapshot());
            boolean accepted = accepts(candidate, allowance);
            if (candidate.solution().compareAboveCost(current.solution()) > 0) {
                doubt = accepted ? 1 : Math.max(LEAST_DOUBT, (1 - 10 * LEARNING_RATE) * doubt);
            }
            if (accepted) {
                draft.commit();
                current = candidate;
                return;
            }
        }
        draft.rollback();
    }

    private boolean hasAChance(double allowance) {
        int above = draft.totals().compareAboveCost(draft.committed());
        long extraCost = draft.totals().cost() - draft.committed().cost();
        return above < 0
                || !current.verdict().isFeasible()
                || (above == 0 && extraCost <= allowance + 2 * meanSurprise / gainPerCost())
                || random.nextDouble() < doubt;
    }

    private boolean accepts(Rated candidate, double allowance) {
        Verdict verdict = candidate.verdict();
        int costLevel = Math.max(verdict.costLevel(), current.verdict().costLevel());
        int level = verdict.firstDifference(current.verdict());
        double gain = verdict.gainOver(current.verdict(), level);
        learnLinks(candidate, level < costLevel ? gain : 0);
        if (level < costLevel) {
            return gain > 0;
        }
        if (candidate.solution().compareAboveCost(current.solution()) == 0) {
            learnScale(gain, candidate.solution().cost() - current.solution().cost());
        }
        return gain >= -allowance * gainPerCost();
    }

    /** Only what the engine's own ranking doesn't explain says something about links. */
    private void learnLinks(Rated candidate, double gainAboveCost) {
        Solution now = current.solution();
        Solution next = candidate.solution();
        int above = next.compareAboveCost(now);
        if (gainAboveCost < 0 && above <= 0) {
            conflicts.blame(next, now);
        } else if (gainAboveCost > 0 && above >= 0) {
            conflicts.blame(now, next);
        } else if (gainAboveCost >= 0) {
            conflicts.clear(next, now, candidate.verdict().isFeasible() ? CLEARING : CLEARING_IF_INFEASIBLE);
        }
    }

    private void learnScale(double gain, long extraCost) {
        meanGain += LEARNING_RATE * (Math.abs(gain) - meanGain);
        meanCost += LEARNING_RATE * ((double) Math.abs(extraCost) - meanCost);
        meanSurprise += LEARNING_RATE * (Math.abs(gain + gainPerCost() * (double) extraCost) - meanSurprise);
    }

    private double gainPerCost() {
        return meanGain > 0 && meanCost > 0 ? meanGain / meanCost : 1;
    }
}
