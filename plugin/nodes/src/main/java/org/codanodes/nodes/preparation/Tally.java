package org.codanodes.nodes.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;

/** The counts, ranges and means of a composition, gathered batch by batch. */
final class Tally {
    /** What is known of one part. Its shares come from complete rows, and all else from every row. */
    static final class Part {
        final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics logShares = new DoubleSummaryStatistics();
        long zeros;

        /** Over the positive shares; NaN if there are none. */
        double geometricMean() {
            return logShares.getCount() == 0 ? Double.NaN : Math.exp(logShares.getAverage());
        }
    }

    final List<Part> parts;
    final DoubleSummaryStatistics rowSums = new DoubleSummaryStatistics();

    /** The number of complete rows with each set of zero parts, in the order of their first rows. */
    final Map<BitSet, Long> patterns = new LinkedHashMap<>();

    long rows;

    Tally(int count) {
        parts = Stream.generate(Part::new).limit(count).toList();
    }

    /** Takes a batch, with NaN for missing values, and those of its rows that have none. */
    void add(Matrix all, Matrix complete, Execution execution) {
        rows += all.rows();
        double[] sums = Compositions.rowSums(complete);
        Arrays.stream(sums).forEach(rowSums);
        List<BitSet> zeros = Stream.generate(BitSet::new).limit(sums.length).toList();
        for (int j = 0; j < parts.size(); j++) {
            execution.checkCancelled();
            Part part = parts.get(j);
            for (double value : all.column(j)) {
                part.zeros += value == 0 ? 1 : 0;
                if (!Double.isNaN(value)) {
                    part.values.accept(value);
                }
            }
            double[] column = complete.column(j);
            for (int row = 0; row < column.length; row++) {
                part.shares.accept(column[row] / sums[row]);
                if (column[row] == 0) {
                    zeros.get(row).set(j);
                } else {
                    part.logShares.accept(Math.log(column[row]) - Math.log(sums[row]));
                }
            }
        }
        zeros.forEach(pattern -> patterns.merge(pattern, 1L, Long::sum));
    }
}
