package org.codanodes.nodes.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;

/** One check of a frame: a quick scan down each column finds suspect rows, and only those are read across. */
final class Screening {
    private static final int ROWS_PER_TASK = 1 << 14;

    private final Frame rows;
    private final List<RowRules.Check> checks;
    private final List<List<String>> compositions;
    private final boolean missingAllowed;
    private final List<double[]> values;
    private final List<Matrix> parts;

    Screening(Frame rows, List<RowRules.Check> checks, List<List<String>> compositions, boolean missingAllowed) {
        this.rows = rows;
        this.checks = checks;
        this.compositions = compositions;
        this.missingAllowed = missingAllowed;
        values = checks.stream()
                .map(check -> check.rule().values(rows.column(check.column())))
                .toList();
        parts = compositions.stream().map(rows::numbers).toList();
    }

    int[] incompleteRows(Execution execution) {
        return execution.mapRanges(rows.rows(), ROWS_PER_TASK, this::incompleteRows).stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    private int[] incompleteRows(int from, int to) {
        BitSet suspects = new BitSet();
        for (int index = 0; index < checks.size(); index++) {
            CellRule rule = checks.get(index).rule();
            double[] column = values.get(index);
            for (int row = rule.firstSuspect(column, from, to);
                    row < to;
                    row = rule.firstSuspect(column, row + 1, to)) {
                suspects.set(row - from);
            }
        }
        for (Matrix composition : parts) {
            double[] first = composition.column(0);
            for (int row = from; row < to; row++) {
                if (first[row] == 0 && isAllZero(composition, row)) {
                    suspects.set(row - from);
                }
            }
        }
        // A suspect row that is not refused can only be one with a missing value.
        int[] incomplete = suspects.stream().map(offset -> from + offset).toArray();
        for (int row : incomplete) {
            refuseIfBad(row);
        }
        return incomplete;
    }

    private void refuseIfBad(int row) {
        for (int index = 0; index < checks.size(); index++) {
            String name = checks.get(index).column();
            double value = values.get(index)[row];
            Column column = rows.column(name);
            Optional<String> fault = Double.isNaN(value) && column.isMissing(row)
                    ? missingFault()
                    : checks.get(index).rule().fault(value, column, row);
            if (fault.isPresent()) {
                if (value == 0) {
                    refuseIfAllZero(row);
                }
                throw new Refusal("Column " + Words.quote(name) + ", " + rows.rowName(row) + ": " + fault.get());
            }
        }
        refuseIfAllZero(row);
    }

    private Optional<String> missingFault() {
        return missingAllowed
                ? Optional.empty()
                : Optional.of("the value is missing. Fill it in, or set " + Shared.MISSING.inWords() + " to skip.");
    }

    private void refuseIfAllZero(int row) {
        for (int index = 0; index < parts.size(); index++) {
            if (isAllZero(parts.get(index), row)) {
                throw new Refusal("Columns " + Words.list(compositions.get(index)) + ", " + rows.rowName(row)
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
