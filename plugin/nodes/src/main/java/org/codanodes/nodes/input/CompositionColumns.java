package org.codanodes.nodes.input;

import java.util.List;
import java.util.Optional;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.model.Document;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;

/** Where a composition stands in a table: in its numeric parts, or in one nominal column with these levels. */
public record CompositionColumns(List<String> columns, Optional<Levels> levels) {
    public static boolean isNominal(Schema schema, List<String> columns) {
        return columns.size() == 1 && schema.field(columns.get(0)).type().isNominal();
    }

    /** For checked rows: a single column can only have passed as a nominal one. */
    public static CompositionColumns learn(Frame rows, List<String> columns) {
        return new CompositionColumns(
                columns, columns.size() == 1 ? Optional.of(Levels.learn(rows, columns.get(0))) : Optional.empty());
    }

    /** The composition in these columns whose {@link #parts()} are the given ones. */
    public static CompositionColumns withParts(List<String> columns, List<String> parts) {
        if (columns.size() > 1) {
            return new CompositionColumns(columns, Optional.empty());
        }
        List<String> values = parts.stream()
                .map(part -> part.substring(columns.get(0).length() + 1))
                .toList();
        return new CompositionColumns(columns, Optional.of(new Levels(columns.get(0), values)));
    }

    public static CompositionColumns read(Document document) {
        List<String> columns = document.texts("columns");
        Document.require(document.has("levels") ? columns.size() == 1 : columns.size() > 1, "columns");
        return new CompositionColumns(
                columns,
                document.has("levels")
                        ? Optional.of(new Levels(columns.get(0), document.texts("levels")))
                        : Optional.empty());
    }

    public Document toDocument() {
        Document document = new Document().putTexts("columns", columns);
        levels.ifPresent(known -> document.putTexts("levels", known.values()));
        return document;
    }

    public List<String> parts() {
        return levels.map(Levels::names).orElse(columns);
    }

    /** The parts of each row, not yet closed. A row with an unseen level is NaN. */
    public Matrix values(Frame rows, Context context) {
        return levels.map(known -> known.indicators(rows, context)).orElseGet(() -> rows.numbers(columns));
    }
}
