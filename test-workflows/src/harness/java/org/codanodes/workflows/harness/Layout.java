package org.codanodes.workflows.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codanodes.workflows.recipe.Step;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;

/** Places the nodes on a grid, from left to right, under an annotation that explains the workflow. */
final class Layout {
    private static final int COLUMN_WIDTH = 220;
    private static final int ROW_HEIGHT = 130;
    private static final int NOTE_WIDTH = 900;
    private static final int NOTE_HEIGHT = 240;
    private static final int NODE_SIZE = 80;

    private record Cell(int column, int row) {}

    private Layout() {}

    static void apply(Workflow workflow) {
        Map<String, Cell> cells = new HashMap<>();
        for (Step step : workflow.recipe().steps()) {
            Cell cell = freeCell(step, cells);
            cells.put(step.name(), cell);
            NativeNodeContainer node = workflow.node(step);
            node.setUIInformation(NodeUIInformation.builder()
                    .setNodeLocation(
                            NODE_SIZE + cell.column() * COLUMN_WIDTH,
                            NOTE_HEIGHT + NODE_SIZE + cell.row() * ROW_HEIGHT,
                            NODE_SIZE,
                            NODE_SIZE)
                    .build());
            node.getNodeAnnotation()
                    .copyFrom(NodeAnnotationData.createFromObsoleteCustomName(wrapped(step.label())), true);
        }
        annotate(workflow);
    }

    /** To the right of the step's inputs, and no higher than any of them. */
    private static Cell freeCell(Step step, Map<String, Cell> cells) {
        List<Cell> sources = step.inputs().values().stream()
                .map(input -> cells.get(input.step()))
                .toList();
        int column = sources.stream().mapToInt(Cell::column).max().orElse(-1) + 1;
        int row = sources.stream().mapToInt(Cell::row).max().orElse(0);
        if (cells.containsValue(new Cell(column, row))) {
            row = cells.values().stream().mapToInt(Cell::row).max().orElseThrow() + 1;
        }
        return new Cell(column, row);
    }

    private static String wrapped(String label) {
        return label.replaceAll("(.{1,26})(?: |$)", "$1\n").strip();
    }

    private static void annotate(Workflow workflow) {
        String text = String.join("\n\n", workflow.recipe().note());
        AnnotationData note = new AnnotationData();
        note.setText(text);
        note.setDimension(0, 0, NOTE_WIDTH, NOTE_HEIGHT);
        note.setBgColor(0xFFFFFF);
        note.setBorderColor(0xFFD800);
        note.setBorderSize(4);
        workflow.manager().addWorkflowAnnotation(note, -1);
        workflow.manager()
                .setContainerMetadata(WorkflowMetadata.fluentBuilder()
                        .withPlainContent()
                        .withLastModifiedNow()
                        .withDescription(text)
                        .build());
    }
}
