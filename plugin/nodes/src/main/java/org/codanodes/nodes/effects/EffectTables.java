package org.codanodes.nodes.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.regression.Effects;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.FrameBuilder;
import org.codanodes.nodes.table.RowMapper;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/**
 * The two tables of effects.
 *
 * @param pieces into which each effect splits
 */
record EffectTables(List<String> pieces, boolean rowErrors) {
    private static final String EFFECT = "Effect";
    private static final String ERROR = "Std. Err.";

    /** Name and error's name for the whole effect, and then for each piece. */
    private List<String> measures(boolean errors) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index <= pieces.size(); index++) {
            names.add(index == 0 ? EFFECT : pieces.get(index - 1));
            if (errors) {
                names.add(index == 0 ? ERROR : pieces.get(index - 1) + " " + ERROR);
            }
        }
        return names;
    }

    Schema averageSchema() {
        return Schema.of(Field.text("Covariate"), Field.text("Part")).plus(Field.numbers(measures(true)));
    }

    Frame average(Effects effects) {
        FrameBuilder table = new FrameBuilder(averageSchema());
        for (Effects.Effect effect : effects.effects()) {
            List<double[]> columns = new ArrayList<>();
            for (Effects.Estimate estimate : effect.estimates()) {
                columns.add(estimate.average());
                columns.add(estimate.averageErrors());
            }
            Matrix values = Matrix.ofColumns(effects.parts().size(), columns);
            for (int part = 0; part < values.rows(); part++) {
                table.add(effect.name(), effects.parts().get(part), values.row(part));
            }
        }
        return table.build();
    }

    List<Field> rowFields(List<String> effects, List<String> parts) {
        List<Field> fields = new ArrayList<>();
        for (String effect : effects) {
            for (String measure : measures(rowErrors)) {
                parts.forEach(part -> fields.add(Field.number(measure + " (" + effect + ", " + part + ")")));
            }
        }
        return fields;
    }

    /** An effect that is the same in all rows is spread over them only batch by batch. */
    DerivedTable perRow(Effects effects, Table source) {
        List<Column> values = new ArrayList<>();
        for (Effects.Effect effect : effects.effects()) {
            for (Effects.Estimate estimate : effect.estimates()) {
                values.addAll(Column.ofEach(estimate.perRow().columnArrays()));
                if (rowErrors) {
                    values.addAll(estimate.rowErrors()
                            .map(errors -> Column.ofEach(errors.columnArrays()))
                            .orElse(Collections.nCopies(effects.parts().size(), Column.ofNumbers(Double.NaN))));
                }
            }
        }
        double[] numbers =
                IntStream.range(0, effects.rows().rows()).asDoubleStream().toArray();
        DerivedTable places =
                DerivedTable.appending(source, List.of(Field.number("row")), effects.rows(), Column.ofEach(numbers));
        List<String> names =
                effects.effects().stream().map(Effects.Effect::name).toList();
        return new DerivedTable(source, List.of(), source.schema().unused(rowFields(names, effects.parts())), () -> {
            RowMapper placing = places.mappers().get();
            return batch -> {
                int[] own = Arrays.stream(placing.map(batch).get(0).numbers())
                        .mapToInt(row -> Double.isNaN(row) ? -1 : (int) row)
                        .toArray();
                int[] only = Arrays.stream(own).map(row -> Math.min(row, 0)).toArray();
                return values.stream()
                        .map(column -> column.select(column.size() == 1 ? only : own))
                        .toList();
            };
        });
    }
}
