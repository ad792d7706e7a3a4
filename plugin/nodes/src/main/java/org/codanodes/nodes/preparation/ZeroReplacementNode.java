package org.codanodes.nodes.preparation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.RowWise;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Kind.Option;
import org.codanodes.nodes.setting.PerPart;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.RowMapper;

/** Puts small positive values in place of zeros. */
public final class ZeroReplacementNode {
    private static final String MULTIPLICATIVE = "multiplicative";
    private static final String BAYESIAN = "bayesian";

    private static final Setting<List<String>> PARTS =
            Shared.PARTS.withHelp("All columns of the composition, also those without zeros.");

    private static final Setting<String> METHOD = Setting.of(
            "method",
            "Method",
            "What a zero stands for.",
            Kind.Choice.of(
                    new Option(
                            MULTIPLICATIVE,
                            "Multiplicative",
                            "A measurement below the detection limit; it becomes 0.65 times the limit."),
                    new Option(
                            BAYESIAN,
                            "Bayesian-multiplicative",
                            "A count that a larger sample would have found; it becomes its expected share of the row's total.")),
            MULTIPLICATIVE);

    private static final Setting<List<PerPart.Entry>> LIMITS = Setting.of(
                    "limits",
                    "Detection limits",
                    "In the data's own units: one for all parts, or one for each. A part without a limit gets its"
                            + " smallest positive value in the table. A part without zeros may have the limit 0.",
                    new PerPart(PARTS.key()),
                    List.of())
            .onlyWhen(METHOD, MULTIPLICATIVE);

    private static final Setting<String> PRIOR = Setting.of(
                    "prior",
                    "Prior",
                    "The count that the prior adds to each part.",
                    Kind.Choice.of(
                            new Option("jeffreys", "Jeffreys", "One half."),
                            new Option("laplace", "Bayes-Laplace", "One."),
                            new Option("perks", "Perks", "One, divided by the number of parts.")),
                    "jeffreys")
            .onlyWhen(METHOD, BAYESIAN);

    private static final Port TABLE = Port.table(
            "table", "Without zeros", "The input with its parts adjusted in place; no row or column is removed.");

    private ZeroReplacementNode() {}

    public static NodeDeclaration declare() {
        return NodeDeclaration.builder(
                        "zero-replacement",
                        "Zero Replacement",
                        NodeDeclaration.Group.PREPARATION,
                        "Replaces zeros by small values, so that log-ratio methods can be used.")
                .description("""
                        Each zero becomes a small positive value, and the row's other parts shrink by one factor. So
                        the row keeps its total, and those parts keep their ratios. A row without zeros is unchanged.
                        In a row with a missing part, all parts become missing.

                        Results on log-ratios can depend strongly on the values put in. Where a zero means that the
                        part is truly absent, prefer a method that takes zeros, such as SCLS, TFLR or alpha
                        regression.
                        """)
                .references(
                        "Martín-Fernández, Barceló-Vidal and Pawlowsky-Glahn (2003). Dealing with zeros and missing"
                                + " values in compositional data sets using nonparametric imputation.",
                        "Martín-Fernández, Hron, Templ, Filzmoser and Palarea-Albaladejo (2015). Bayesian-multiplicative"
                                + " treatment of count zeros in compositional data sets.")
                .keywords("impute", "detection limit", "censored", "pseudocount", "rounded zeros")
                .inputs(Port.mainTable("Rows with a composition that has zeros."))
                .outputs(TABLE)
                .settings(PARTS, METHOD, LIMITS, PRIOR)
                .build(ZeroReplacementNode::configure, ZeroReplacementNode::execute);
    }

    private static void configure(Configuration configuration) {
        List<String> parts = configuration.get(PARTS);
        RowRules.on(configuration.schema()).composition(parts, true);
        PerPart.align(LIMITS, configuration.get(LIMITS), parts);
        configuration.output(TABLE, configuration.schema().with(Field.numbers(parts)));
    }

    private static void execute(Run run) {
        List<String> parts = run.get(PARTS);
        RowRules rules = RowRules.on(run.table().schema()).composition(parts, true);
        RowMapper replacing;
        if (run.get(METHOD).equals(BAYESIAN)) {
            double priorCount =
                    switch (run.get(PRIOR)) {
                        case "laplace" -> 1;
                        case "perks" -> 1.0 / parts.size();
                        default -> 0.5;
                    };
            replacing = ZeroReplacer.ofCounts(parts, priorCount, run.context());
        } else {
            replacing = ZeroReplacer.belowLimits(parts, limits(run, rules), run.context());
        }
        run.output(TABLE, RowWise.table(run.table(), rules, Field.numbers(parts), replacing, run.context()));
    }

    /** Each part's limit; infinite where none is given and the part has no positive value. */
    private static double[] limits(Run run, RowRules rules) {
        List<String> parts = run.get(PARTS);
        double[] limits = PerPart.align(LIMITS, run.get(LIMITS), parts);
        int[] open = IntStream.range(0, limits.length)
                .filter(part -> Double.isNaN(limits[part]))
                .toArray();
        Arrays.stream(open).forEach(part -> limits[part] = Double.POSITIVE_INFINITY);
        if (open.length > 0) {
            run.table().read(parts, batch -> {
                rules.incompleteRows(batch, true, run.execution());
                for (int part : open) {
                    for (double value : batch.column(parts.get(part)).numbers()) {
                        limits[part] = value > 0 ? Math.min(limits[part], value) : limits[part];
                    }
                }
            });
        }
        return limits;
    }
}
