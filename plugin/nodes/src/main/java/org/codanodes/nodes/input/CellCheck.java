package org.codanodes.nodes.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.RowRules.Check;
import org.codanodes.nodes.input.RowRules.Composition;
import org.codanodes.nodes.screening.SumRange;
import org.codanodes.nodes.screening.Suspicions;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;

/** One check of a frame: a quick scan down each column finds suspect rows, and only those are read across. */
final class CellCheck {
    private static final int ROWS_PER_TASK = 1 << 14;
    /** A short table is shared out too if it is wide. */
    private static final int CELLS_PER_TASK = 3 << 16;
    /** Long enough for memory to stream at its full speed, and short enough for the row sums to stay in the cache. */
    private static final int ROWS_PER_BLOCK = 1 << 13;

    private final Frame rows;
    private final List<Check> checks;
    private final List<Composition> compositions;
    private final boolean missingAllowed;
    private final Suspicions suspicions;
    private final List<double[]> values;
    private final List<Matrix> parts;
    private final List<Integer> checksOfOtherColumns = new ArrayList<>();

    CellCheck(
            Frame rows,
            List<Check> checks,
            List<Composition> compositions,
            boolean missingAllowed,
            Suspicions suspicions) {
        this.rows = rows;
        this.checks = checks;
        this.compositions = compositions;
        this.missingAllowed = missingAllowed;
        this.suspicions = suspicions;
        values = checks.stream()
                .map(check -> check.rule().values(rows.column(check.column())))
                .toList();
        parts = compositions.stream()
                .map(composition -> rows.numbers(composition.parts()))
                .toList();
        for (int index = 0; index < checks.size(); index++) {
            if (checks.get(index).role() != RowRules.Role.PART) {
                checksOfOtherColumns.add(index);
            }
        }
    }

    int[] incompleteRows(Execution execution) {
        suspicions.add(rows);
        int length = Math.min(ROWS_PER_TASK, Math.max(ROWS_PER_BLOCK / 4, CELLS_PER_TASK / Math.max(1, checks.size())));
        return execution
                .mapRanges(rows.rows(), rows.rows() > ROWS_PER_TASK ? ROWS_PER_TASK : length, this::incompleteRows)
                .stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    private int[] incompleteRows(int from, int to) {
        BitSet suspects = new BitSet();
        for (int index : checksOfOtherColumns) {
            mark(checks.get(index).rule(), values.get(index), from, to, suspects, from);
        }
        double[] sums = new double[Math.min(ROWS_PER_BLOCK, to - from)];
        for (int index = 0; index < parts.size(); index++) {
            CellRule rule = compositions.get(index).rule();
            for (int start = from; start < to; start += sums.length) {
                int end = Math.min(to, start + sums.length);
                if (!sumRows(parts.get(index), rule.lowest(), start, end, sums)) {
                    for (double[] column : parts.get(index).columnArrays()) {
                        mark(rule, column, start, end, suspects, from);
                    }
                }
                SumRange range = SumRange.of(sums, end - start);
                // A sum that is 0 or beyond the limit of one part is suspect too.
                if (!CellRule.POSITIVE_PART.allowsAll(range)) {
                    mark(CellRule.POSITIVE_PART, sums, 0, end - start, suspects, from - start);
                }
                suspicions.addRowSums(index, rows, start, end, sums, range);
            }
        }
        return suspects.stream()
                .map(offset -> from + offset)
                .filter(this::isIncomplete)
                .toArray();
    }

    /** Fills in the sums, and says whether no part is below the lowest. A NaN shows in its row's sum. */
    private static boolean sumRows(Matrix composition, double lowest, int from, int to, double[] sums) {
        Arrays.fill(sums, 0);
        boolean sound = true;
        int part = 0;
        for (; part + 4 < composition.columns(); part += 5) {
            sound &= addFive(composition, part, lowest, from, to, sums);
        }
        for (; part + 2 < composition.columns(); part += 3) {
            sound &= addThree(composition, part, lowest, from, to, sums);
        }
        for (; part < composition.columns(); part++) {
            sound &= addOne(composition.column(part), lowest, from, to, sums);
        }
        return sound;
    }

    private static boolean addFive(Matrix composition, int part, double lowest, int from, int to, double[] sums) {
        double[] a = composition.column(part);
        double[] b = composition.column(part + 1);
        double[] c = composition.column(part + 2);
        double[] d = composition.column(part + 3);
        double[] e = composition.column(part + 4);
        boolean sound = true;
        for (int row = from; row < to; row++) {
            if (a[row] < lowest || b[row] < lowest || c[row] < lowest || d[row] < lowest || e[row] < lowest) {
                sound = false;
            }
            sums[row - from] += (a[row] + b[row]) + (c[row] + d[row]) + e[row];
        }
        return sound;
    }

    private static boolean addThree(Matrix composition, int part, double lowest, int from, int to, double[] sums) {
        double[] first = composition.column(part);
        double[] second = composition.column(part + 1);
        double[] third = composition.column(part + 2);
        boolean sound = true;
        for (int row = from; row < to; row++) {
            if (first[row] < lowest || second[row] < lowest || third[row] < lowest) {
                sound = false;
            }
            sums[row - from] += first[row] + second[row] + third[row];
        }
        return sound;
    }

    private static boolean addOne(double[] column, double lowest, int from, int to, double[] sums) {
        boolean sound = true;
        for (int row = from; row < to; row++) {
            if (column[row] < lowest) {
                sound = false;
            }
            sums[row - from] += column[row];
        }
        return sound;
    }

    /** Sets the bit of each value that breaks the rule; that of index {@code first} is bit 0. */
    private static void mark(CellRule rule, double[] values, int from, int to, BitSet suspects, int first) {
        for (int row = rule.firstSuspect(values, from, to); row < to; row = rule.firstSuspect(values, row + 1, to)) {
            suspects.set(row - first);
        }
    }

    /** Refuses a bad row, and says whether any other has a missing value. */
    private boolean isIncomplete(int row) {
        boolean incomplete = false;
        for (int index = 0; index < checks.size(); index++) {
            Check check = checks.get(index);
            double value = values.get(index)[row];
            Column column = rows.column(check.column());
            if (Double.isNaN(value) && column.isMissing(row)) {
                incomplete = true;
                if (!missingAllowed) {
                    String remedy = "Fill it in, or set " + Shared.MISSING.inWords() + " to skip.";
                    throw refusal(check, row, new CellRule.Fault("the value is missing.", remedy));
                }
            } else if (!check.rule().allows(value)) {
                if (value == 0) {
                    refuseIfAllZero(row);
                }
                throw refusal(check, row, check.rule().fault(value, column.text(row)));
            }
        }
        refuseIfAllZero(row);
        return incomplete;
    }

    private Refusal refusal(Check check, int row, CellRule.Fault fault) {
        return new Refusal(
                new Refusal.CellFault(check.column(), rows.position(row), fault.cause(), fault.remedy()),
                rows.rowName(row));
    }

    private void refuseIfAllZero(int row) {
        for (int index = 0; index < parts.size(); index++) {
            if (isAllZero(parts.get(index), row)) {
                throw new Refusal(
                        "Columns " + Words.list(compositions.get(index).parts()) + ", " + rows.rowName(row)
                                + ": all parts are zero, so the row has no shares. Remove the row, or leave its cells empty"
                                + " to mark them as missing.");
            }
        }
    }

    private static boolean isAllZero(Matrix composition, int row) {
        for (int part = 0; part < composition.columns(); part++) {
            if (composition.get(row, part) != 0) {
                return false;
            }
        }
        return true;
    }
}
