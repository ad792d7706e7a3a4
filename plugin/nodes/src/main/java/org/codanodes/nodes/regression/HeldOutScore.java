package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.table.Field;

/**
 * How well held-out rows were predicted, in a form that adds up over folds.
 *
 * @param divergences over the rows that have a prediction
 * @param notes what the fits warned of or were refused for
 */
public record HeldOutScore(Divergences divergences, long unpredictedRows, List<String> notes) {
    public static final HeldOutScore NONE = new HeldOutScore(Divergences.NONE, 0, List.of());

    private static final int MOST_NOTES = 5;

    /** The columns that {@link #values()} fills. */
    public static List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(Scores.ROWS));
        fields.addAll(Scores.MEANS);
        fields.addAll(List.of(Scores.INFINITE_ROWS, Scores.UNPREDICTED_ROWS));
        return fields;
    }

    public double[] values() {
        return new double[] {
            (double) divergences.rows(),
            divergences.kld(),
            divergences.jsd(),
            divergences.mse(),
            (double) divergences.infiniteRows(),
            (double) unpredictedRows
        };
    }

    public String note() {
        return String.join(" ", notes);
    }

    public HeldOutScore plus(HeldOutScore other) {
        return new HeldOutScore(
                divergences.plus(other.divergences),
                unpredictedRows + other.unpredictedRows,
                Stream.concat(notes.stream(), other.notes.stream())
                        .distinct()
                        .limit(MOST_NOTES)
                        .toList());
    }
}
