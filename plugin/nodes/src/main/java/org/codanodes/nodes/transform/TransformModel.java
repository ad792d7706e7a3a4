package org.codanodes.nodes.transform;

import java.util.List;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Transform;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CellRule;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.RowWise;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.model.Document;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;

/** A transform of the spec's {@linkplain Shared#PARTS parts} into the coordinates that are the spec's outputs. */
public record TransformModel(ModelSpec spec, Transform transform, List<String> summary, Document content)
        implements Model {
    static List<String> parts(ModelSpec spec) {
        return spec.settings().get(Shared.PARTS);
    }

    /** The table with the coordinates appended. */
    public DerivedTable apply(Table table, Context context) {
        List<String> parts = parts(spec);
        return RowWise.table(
                table,
                RowRules.on(table.schema()).composition(parts, transform.takesZeros()),
                table.schema().unused(Field.numbers(spec.outputs())),
                rows -> Column.ofEach(transform.apply(rows.numbers(parts)).columnArrays()),
                context);
    }

    /** The table with the closed parts appended. */
    DerivedTable invert(Table table, Context context) {
        return RowWise.table(
                table,
                RowRules.on(table.schema()).cells(spec.outputs(), CellRule.NUMBER),
                table.schema().unused(Field.numbers(parts(spec))),
                this::invert,
                context);
    }

    private List<Column> invert(Frame rows) {
        Matrix parts = transform.invert(rows.numbers(spec.outputs()));
        for (int row = 0; row < parts.rows(); row++) {
            if (Double.isNaN(parts.get(row, 0))) {
                throw new Refusal("Columns " + Words.list(spec.outputs()) + ", " + rows.rowName(row)
                        + ": no composition has these coordinates, since they lie outside the transform's image."
                        + " Remove the row, or use an alpha nearer to 0, whose image is larger.");
            }
        }
        return Column.ofEach(parts.columnArrays());
    }
}
