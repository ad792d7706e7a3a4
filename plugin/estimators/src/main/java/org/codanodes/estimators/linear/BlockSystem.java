package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Grids;

/**
 * The Newton equations of every solver here: one block per response part, tied by the terms' sums. The sums are
 * eliminated through their Schur complement, and the groups' weights through a second one, so a step costs
 * O(parts × terms³) and the matrix of all cells is never built.
 */
final class BlockSystem {
    private static final int MOST_REFINEMENTS = 4;
    private static final double ROUNDING = 1e-14;

    private final Polytope polytope;
    private final Execution execution;
    private final int terms;
    private final BlockInverse[] blocks;
    private final BlockInverse whole;
    private final BlockInverse schur;
    private final BlockInverse groupSchur;
    private final BlockInverse.Workspace workspace;
    /** For each group, the change in the multipliers that a unit of its weight asks for. */
    private final double[][] groupResponses;

    private final boolean[] activeGroups;
    private double[][][] hessians = new double[0][][];
    private double[][] diagonals = new double[0][];
    private boolean coupled;

    BlockSystem(Polytope polytope, Execution execution) {
        this.execution = execution;
        this.polytope = polytope;
        terms = polytope.terms();
        blocks = new BlockInverse[polytope.parts()];
        Arrays.setAll(blocks, k -> new BlockInverse(terms));
        whole = new BlockInverse(terms);
        schur = new BlockInverse(terms);
        groupSchur = new BlockInverse(polytope.groups());
        workspace = new BlockInverse.Workspace(terms);
        groupResponses = new double[polytope.groups()][];
        activeGroups = new boolean[polytope.groups()];
    }

    /** Sets the blocks: each Hessian plus a diagonal. Where all are the same arrays, they are inverted once. */
    void use(double[][][] newHessians, double[][] newDiagonals) {
        hessians = newHessians;
        diagonals = newDiagonals;
        whole.forget();
        for (BlockInverse block : blocks) {
            block.forget();
        }
    }

    /** Lets only the given cells move. In each group, all terms have a free cell or none has. */
    void restrictTo(boolean[][] free) {
        for (int k = 0; k < blocks.length; k++) {
            if (!blocks[k].isFor(free[k])) {
                execution.checkCancelled();
                coupled = false;
                if (!blocks[k].deriveFrom(blocks[k], free[k]) && !deriveFromWhole(k, free[k])) {
                    blocks[k].invert(hessians[k], diagonals[k], free[k], workspace);
                }
            }
        }
        if (!coupled) {
            couple();
        }
    }

    private boolean deriveFromWhole(int part, boolean[] free) {
        int last = blocks.length - 1;
        if (hessians[0] != hessians[last] || hessians[part] != hessians[0] || diagonals[part] != diagonals[0]) {
            return false;
        }
        if (!whole.isKnown()) {
            boolean[] all = new boolean[terms];
            Arrays.fill(all, true);
            whole.invert(hessians[0], diagonals[0], all, workspace);
        }
        return blocks[part].deriveFrom(whole, free);
    }

    private void couple() {
        double[][] sum = Grids.zeros(terms, terms);
        for (BlockInverse block : blocks) {
            Grids.addMultiple(1, block.matrix(), sum);
        }
        boolean[] moving = new boolean[terms];
        Arrays.fill(activeGroups, false);
        for (int j = 0; j < terms; j++) {
            moving[j] = sum[j][j] > 0;
            activeGroups[polytope.groupOf()[j]] |= moving[j];
        }
        schur.invert(sum, new double[terms], moving, workspace);
        int groups = polytope.groups();
        if (groups > 1) {
            double[][] between = new double[groups][];
            for (int g = 0; g < groups; g++) {
                double[] shares = new double[terms];
                for (int j = 0; j < terms; j++) {
                    shares[j] = polytope.groupOf()[j] == g ? polytope.shares()[j] : 0;
                }
                groupResponses[g] = Grids.times(schur.matrix(), shares);
                between[g] = polytope.groupTotals(groupResponses[g]);
            }
            groupSchur.invert(between, new double[groups], activeGroups, workspace);
        }
        coupled = true;
    }

    /**
     * The step that solves Hₖ Δₖ + λ = descentₖ on the free cells, and changes each term's sum by its deficit plus its
     * share of the change in its group's weight.
     */
    Step solve(double[][] descent, double[] deficits) {
        return solve(descent, deficits, new double[terms]);
    }

    /** As the other form, for a descent from which the given multipliers, which it updates, are already subtracted. */
    Step solve(double[][] descent, double[] deficits, double[] multipliers) {
        double[][] change = new double[blocks.length][];
        for (int k = 0; k < blocks.length; k++) {
            change[k] = Grids.times(blocks[k].matrix(), descent[k]);
        }
        double[] targets = deficits.clone();
        double[] reduced = new double[terms];
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double[] excess = Grids.sum(change);
            Grids.addMultiple(-1, targets, excess);
            if (round > 0 && Blocks.dot(excess, excess, 0, terms) <= ROUNDING * ROUNDING) {
                break;
            }
            double[] correction = Grids.times(schur.matrix(), excess);
            if (polytope.groups() > 1) {
                moveWeights(multipliers, correction, targets);
            }
            Grids.addMultiple(1, correction, multipliers);
            for (int k = 0; k < blocks.length; k++) {
                // The first round starts afresh from the reduced gradient, whose product with the inverse cancels less.
                for (int j = 0; j < terms; j++) {
                    reduced[j] = round == 0 ? descent[k][j] - correction[j] : -correction[j];
                }
                if (round == 0) {
                    Arrays.fill(change[k], 0);
                }
                Grids.addTimes(blocks[k].matrix(), reduced, change[k]);
            }
        }
        return new Step(change, multipliers);
    }

    /** Shifts weight between the groups until their multipliers' totals agree, and updates the last two arguments. */
    private void moveWeights(double[] multipliers, double[] correction, double[] targets) {
        double[] totals = polytope.groupTotals(multipliers);
        Grids.addMultiple(1, polytope.groupTotals(correction), totals);
        double[] ones = new double[totals.length];
        Arrays.fill(ones, 1);
        double[] perLevel = Grids.times(groupSchur.matrix(), ones);
        double level = Blocks.dot(perLevel, totals, 0, ones.length) / Blocks.dot(perLevel, ones, 0, ones.length);
        Grids.addMultiple(-level, ones, totals);
        double[] shifts = Grids.times(groupSchur.matrix(), totals);
        Grids.addMultiple(
                -Blocks.dot(shifts, ones, 0, ones.length) / Blocks.dot(perLevel, ones, 0, ones.length),
                perLevel,
                shifts);
        for (int g = 0; g < shifts.length; g++) {
            Grids.addMultiple(-shifts[g], groupResponses[g], correction);
        }
        for (int j = 0; j < terms; j++) {
            targets[j] += polytope.shares()[j] * shifts[polytope.groupOf()[j]];
        }
    }

    /** The change in the cells, and the multiplier λ of each term's sum. */
    record Step(double[][] change, double[] multipliers) {}
}
