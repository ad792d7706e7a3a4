package org.codanodes.nodes.regression;

import java.util.List;
import java.util.Optional;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;

/**
 * Shares, in numeric parts or as the levels of one nominal column, scored by their divergences.
 *
 * @param columns the parts, or the nominal column
 */
public record CompositionResponse(List<String> columns) implements Response {
    @Override
    public List<String> announcedOutputs() {
        return columns.size() > 1 ? columns : List.of();
    }

    @Override
    public List<String> outputsOf(Frame rows) {
        return CompositionColumns.learn(rows, columns).parts();
    }

    @Override
    public Matrix observed(Frame rows, List<String> outputs, Context context) {
        return Compositions.close(CompositionColumns.withParts(columns, outputs).values(rows, context));
    }

    @Override
    public List<Field> predictionFields(List<String> outputs) {
        return Scores.predictionFields(outputs);
    }

    @Override
    public boolean isShares() {
        return true;
    }

    @Override
    public Score noScore() {
        return new Divergent(Divergences.NONE);
    }

    @Override
    public Score score(Matrix observed, Matrix predicted, Optional<double[]> weights, Execution execution) {
        return new Divergent(Divergences.between(observed, predicted, weights.orElse(null), execution));
    }

    /** The score that these sums amount to. */
    public static Score scoreOf(Divergences sums) {
        return new Divergent(sums);
    }

    private record Divergent(Divergences sums) implements Score {
        @Override
        public long rows() {
            return sums.rows();
        }

        @Override
        public List<Field> measures() {
            return Field.numbers(List.of(lossName(), "JSD", "MSE"));
        }

        @Override
        public double[] means() {
            return new double[] {sums.kld(), sums.jsd(), sums.mse()};
        }

        @Override
        public double loss() {
            return sums.kld();
        }

        @Override
        public String lossName() {
            return "KLD";
        }

        @Override
        public double secondLoss() {
            return sums.jsd();
        }

        @Override
        public long infiniteRows() {
            return sums.infiniteRows();
        }

        @Override
        public Score plus(Score other) {
            return new Divergent(sums.plus(((Divergent) other).sums));
        }

        @Override
        public void explain(Context context) {
            if (infiniteRows() > 0) {
                context.warn("The KLD is infinite: in " + Words.count(infiniteRows(), "row")
                        + " a part that occurs is predicted as zero. JSD and MSE stay finite.");
            }
        }
    }
}
