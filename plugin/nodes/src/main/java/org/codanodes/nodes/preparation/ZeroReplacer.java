package org.codanodes.nodes.preparation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.ZeroReplacement;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.RowMapper;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the zeros of checked rows, and refuses by cell what the method cannot take.
 *
 * @param faults says what is wrong with a value of a part, if anything
 */
record ZeroReplacer(List<String> parts, ZeroReplacement method, Faults faults, Context context) implements RowMapper {
    /** Zeros that get more than this share of a row are hardly small values any longer. */
    private static final double LARGE_SHARE = 0.5;

    interface Faults {
        @Nullable
        String of(int part, double value);
    }

    static ZeroReplacer belowLimits(List<String> parts, double[] limits, Context context) {
        Faults faults = (part, value) -> {
            if (value > 0 || (limits[part] > 0 && Double.isFinite(limits[part]))) {
                return null;
            }
            return limits[part] == 0
                    ? "a zero cannot be replaced under the detection limit 0. Give this part a limit above 0."
                    : "the part is zero in every row, so no limit can be taken from its values. Give it a detection"
                            + " limit, or leave it out.";
        };
        return new ZeroReplacer(parts, ZeroReplacement.multiplicative(limits), faults, context);
    }

    static ZeroReplacer ofCounts(List<String> parts, double priorCount, Context context) {
        Faults faults = (part, value) -> value == Math.rint(value)
                ? null
                : Words.number(value) + " is not a count, which the Bayesian method needs. Give it the raw counts, or"
                        + " choose the multiplicative method.";
        return new ZeroReplacer(parts, ZeroReplacement.bayesian(parts.size(), priorCount), faults, context);
    }

    @Override
    public List<Column> map(Frame rows) {
        Matrix values = rows.numbers(parts);
        double[] shares = method.replacedShares(values);
        int[] readingOrder = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(part -> rows.schema().indexOf(parts.get(part))))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int row = 0; row < rows.rows(); row++) {
            for (int part : readingOrder) {
                String fault = faults.of(part, values.get(row, part));
                if (fault != null) {
                    throw new Refusal(
                            "Column " + Words.quote(parts.get(part)) + ", " + rows.rowName(row) + ": " + fault);
                }
            }
            if (shares[row] >= 1) {
                throw tooLarge(rows, row, values.row(row), shares[row]);
            }
        }
        if (StatUtils.max(shares) > LARGE_SHARE) {
            context.warn("In some rows the replaced zeros get more than half of the total. Check the limits or the"
                    + " prior, or merge rare parts with the Amalgamator.");
        }
        return Column.ofEach(method.apply(values).columnArrays());
    }

    private Refusal tooLarge(Frame rows, int row, double[] values, double share) {
        List<String> zeros = IntStream.range(0, values.length)
                .filter(part -> values[part] == 0)
                .mapToObj(parts::get)
                .toList();
        double total = StatUtils.sum(values);
        return new Refusal((zeros.size() == 1 ? "Column " : "Columns ") + Words.list(zeros) + ", " + rows.rowName(row)
                + ": the detection limit is too large. The zeros would get " + Words.rounded(share * total)
                + " of the row's total of " + Words.rounded(total)
                + ", which leaves nothing for the other parts. Give smaller limits, in the data's own units.");
    }
}
