package org.codanodes.nodes.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.codanodes.estimators.linear.LinearHypothesis;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;

/** The test of whether some predictor parts have equal rows, or some response parts equal columns. */
public final class AmalgamationTestNode {
    private static final Setting<List<String>> PARTS = HypothesisTest.partsSetting(
            "Two or more parts of one predictor composition, or of the response. A level of a nominal column is"
                    + " written COLUMN=LEVEL.");

    private AmalgamationTestNode() {}

    public static NodeDeclaration declare() {
        return HypothesisTest.builder(
                        "amalgamation-test",
                        "Amalgamation Test",
                        "Tests whether some parts of a linear model act alike, so that they can be merged.")
                .description("""
                        Takes an SCLS, TFLR or median model. For predictor parts the hypothesis is that their rows of
                        coefficients are equal, so that only their sum matters; for the levels of a nominal predictor
                        that means equal mean responses. For response parts it is that their columns are equal. A
                        small p-value says that merging them loses something.
                        """)
                .description(HypothesisTest.METHOD)
                .keywords("merge", "equal rows", "equal means")
                .settings(PARTS, Shared.RESAMPLES, Shared.SEED, Shared.MISSING)
                .build(
                        configuration -> HypothesisTest.configure(configuration)
                                .ifPresent(columns -> hypothesis(configuration.settings(), columns)),
                        run -> HypothesisTest.execute(run, columns -> hypothesis(run.settings(), columns)));
    }

    private static LinearHypothesis hypothesis(Settings settings, LinearColumns columns) {
        List<String> known = Stream.concat(columns.terms().stream(), columns.parts().stream())
                .distinct()
                .toList();
        List<String> chosen = HypothesisTest.chosen(settings, PARTS, known, "part");
        if (chosen.size() < 2) {
            throw new Refusal("An amalgamation needs at least two parts, but has only " + Words.list(chosen)
                    + ". Choose the parts to merge it with.");
        }
        int first = 0;
        for (CompositionColumns composition : columns.compositions()) {
            int offset = first;
            if (composition.parts().containsAll(chosen)) {
                return LinearHypothesis.equalRows(Arrays.stream(HypothesisTest.positions(chosen, composition.parts()))
                        .map(index -> offset + index)
                        .toArray());
            }
            first += composition.parts().size();
        }
        if (!Set.copyOf(columns.parts()).containsAll(chosen)) {
            throw new Refusal("The parts " + Words.list(chosen) + " belong to different compositions and cannot be"
                    + " merged. Choose parts of one predictor composition, or of the response.");
        }
        return LinearHypothesis.equalColumns(HypothesisTest.positions(chosen, columns.parts()));
    }
}
