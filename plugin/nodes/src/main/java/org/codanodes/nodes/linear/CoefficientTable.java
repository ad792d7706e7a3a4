package org.codanodes.nodes.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.linear.LinearCoefficients;
import org.codanodes.estimators.linear.LinearFit;
import org.codanodes.estimators.linear.Weighting;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** The coefficient table of the linear family: how it is written, and how such a table is read as a matrix. */
final class CoefficientTable {
    static final Port PORT = Port.table(
            "coefficients",
            "Coefficients",
            "A row per predictor part: how it is shared out among the response parts, and that row's entropy. With"
                    + " several compositions also its composition and that one's weight; an estimated weight comes with"
                    + " the range that gives the same fit.");

    static final Field TERM = Field.text("Term");
    private static final Field ENTROPY = Field.number("Entropy");
    private static final List<Field> WEIGHT = List.of(Field.integer("Composition"), Field.number("Weight"));
    private static final List<Field> RANGE = Field.numbers(List.of("Least weight", "Greatest weight"));

    private CoefficientTable() {}

    static Schema schema(List<String> parts, Settings settings) {
        List<Field> fields = new ArrayList<>(List.of(TERM));
        fields.addAll(Field.numbers(parts));
        fields.add(ENTROPY);
        fields.addAll(LinearSettings.hasSeveralCompositions(settings) ? WEIGHT : List.of());
        fields.addAll(hasRanges(settings) ? RANGE : List.of());
        return Schema.of(fields);
    }

    private static boolean hasRanges(Settings settings) {
        return LinearSettings.hasSeveralCompositions(settings)
                && LinearSettings.weighting(settings) == Weighting.ESTIMATED;
    }

    static Frame of(LinearColumns columns, LinearFit fit, Settings settings, Execution execution) {
        LinearCoefficients coefficients = fit.coefficients();
        int[] owners = columns.owners();
        List<Column> values = new ArrayList<>(List.of(Column.ofTexts(columns.terms())));
        values.addAll(Column.ofEach(coefficients.stacked().columnArrays()));
        values.add(Column.ofNumbers(coefficients.entropies()));
        if (LinearSettings.hasSeveralCompositions(settings)) {
            values.add(Column.ofNumbers(
                    Arrays.stream(owners).mapToDouble(m -> m + 1).toArray()));
            values.add(Column.ofNumbers(coefficients.weights()).select(owners));
        }
        if (hasRanges(settings)) {
            Matrix ranges = fit.identification().weightRanges(coefficients, execution);
            values.addAll(Column.ofEach(ranges.selectRows(owners).columnArrays()));
        }
        return Frame.of(schema(columns.parts(), settings), values);
    }

    /** The column that names a given table's rows: Term, or else its first text column. */
    static String termColumn(Schema schema) {
        return schema.has(TERM.name())
                ? TERM.name()
                : schema.fields().stream()
                        .filter(field -> field.type() == ColumnType.TEXT)
                        .map(Field::name)
                        .findFirst()
                        .orElseThrow(() -> new Refusal("The table of coefficients has no column \"Term\". Give it a"
                                + " text column that names the predictor of each row."));
    }

    /** The columns of a given table that hold coefficients: all but the terms and what a learner writes after them. */
    static List<String> partColumns(Schema schema) {
        String terms = termColumn(schema);
        List<String> names =
                schema.names().stream().filter(name -> !name.equals(terms)).toList();
        return names.contains(ENTROPY.name()) ? names.subList(0, names.indexOf(ENTROPY.name())) : names;
    }

    /** The columns of a given table that number its rows' compositions and weigh them, or none. */
    static List<String> weightColumns(Schema schema) {
        List<String> names = Field.names(WEIGHT);
        return schema.has(ENTROPY.name()) && names.stream().allMatch(schema::has) ? names : List.of();
    }

    /** Loads a given table, and refuses one whose cells break the rules. Its term column must be among them. */
    static Frame load(Table table, RowRules rules, Context context) {
        try {
            Frame rows = table.load(rules.columns());
            int[] incomplete = rules.incompleteRows(rows, true, context.execution());
            if (incomplete.length > 0) {
                throw new Refusal("A value is missing in " + rows.rowName(incomplete[0]) + ". Fill it in.");
            }
            if (rows.rows() == 0) {
                throw new Refusal("It has no rows. Give it one for each predictor.");
            }
            return rows;
        } catch (Refusal refusal) {
            throw new Refusal("The table of coefficients cannot be used. " + refusal.getMessage(), refusal);
        }
    }

    static List<String> termNames(Frame rows, String column) {
        return IntStream.range(0, rows.rows())
                .mapToObj(rows.column(column)::text)
                .toList();
    }

    /** The closed rows of a table of shares, with a warning if that changes more than their unit or rounding. */
    static Matrix closed(Matrix rows, Context context) {
        double[] sums = Compositions.rowSums(rows);
        boolean shares = Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 1) < 1e-6);
        if (!shares && !Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 100) < 1e-4)) {
            context.warn("Not every row of the table of coefficients sums to 1. Each was divided by its sum.");
        }
        return Compositions.close(rows);
    }
}
