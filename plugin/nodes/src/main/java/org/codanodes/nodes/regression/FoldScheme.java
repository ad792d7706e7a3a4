package org.codanodes.nodes.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.codanodes.estimators.resampling.Folds;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.nodes.input.CellRule;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;

/** How rows are dealt into folds. Each scheme reads its columns, the folds and the seed from the shared settings. */
public enum FoldScheme {
    RANDOM("row"),
    GROUP("group"),
    TIME("later time step"),
    SPATIAL("site");

    private final String unit;

    FoldScheme(String unit) {
        this.unit = unit;
    }

    public static FoldScheme named(String value) {
        return valueOf(value.toUpperCase(Locale.ROOT));
    }

    /** The scheme by which a learner tunes. */
    public static FoldScheme suiting(Learner learner, Settings settings) {
        if (learner.usesLags(settings)) {
            return TIME;
        }
        return settings.get(Shared.COORDINATES).isEmpty() ? RANDOM : SPATIAL;
    }

    /** What stays together in a fold, as a noun. */
    public String unit() {
        return unit;
    }

    /** What the scheme needs of the rows; nothing if its columns are not chosen. */
    public RowRules rules(Settings settings, Schema schema) {
        RowRules none = RowRules.on(schema);
        List<String> coordinates = settings.get(Shared.COORDINATES);
        return switch (this) {
            case RANDOM -> none;
            case GROUP -> none.cells(settings.get(Shared.GROUP), CellRule.LABEL);
            case TIME -> none.cells(settings.get(Shared.TIME), CellRule.TIME);
            case SPATIAL -> coordinates.isEmpty() ? none : none.coordinates(coordinates, Shared.geometry(settings));
        };
    }

    public Folds deal(Frame rows, Settings settings, int repeat) {
        int folds = settings.get(Shared.FOLDS);
        RandomStream random = RandomStream.of(settings.get(Shared.SEED), repeat);
        return switch (this) {
            case RANDOM -> Folds.random(rows.rows(), folds, random);
            case GROUP -> Folds.byGroup(groupNumbers(rows.column(settings.get(Shared.GROUP))), folds, random);
            case TIME -> Folds.inTime(rows.column(settings.get(Shared.TIME)).times(), folds);
            case SPATIAL ->
                Folds.inSpace(
                        Shared.geometry(settings).points(rows.numbers(settings.get(Shared.COORDINATES))),
                        folds,
                        random);
        };
    }

    private static int[] groupNumbers(Column column) {
        String[] labels =
                IntStream.range(0, column.size()).mapToObj(column::text).toArray(String[]::new);
        String[] groups = Arrays.stream(labels).distinct().sorted().toArray(String[]::new);
        return Arrays.stream(labels)
                .mapToInt(label -> Arrays.binarySearch(groups, label))
                .toArray();
    }
}
