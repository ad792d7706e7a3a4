package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.List;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.model.Document;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.setting.Candidates;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;

/**
 * A fitted regression with the recipe that made it.
 *
 * @param settings the recipe's settings with each tuned one at its chosen value
 */
public record RegressionModel(ModelSpec spec, Settings settings, Predictor predictor, long rows) implements Model {
    static RegressionModel read(Learner learner, ModelSpec spec, Document content) {
        Document chosen = content.document("chosen");
        Settings settings = spec.settings();
        for (Setting<Candidates> tunable : Tuning.tunables(learner)) {
            if (settings.get(tunable).needsTuning()) {
                settings = settings.with(tunable, Candidates.of(chosen.number(tunable.key())));
            }
        }
        learner.settings().forEach(settings::get);
        learner.trainingRules(settings, spec.columns());
        Predictor predictor = learner.read(content.document("predictor"), spec, settings);
        Document.require(predictor.parts().equals(spec.outputs()), "outputs");
        return new RegressionModel(spec, settings, predictor, (long) content.number("rows"));
    }

    public Learner learner() {
        return LearnerNode.learnerOf(spec);
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(Catalogue.node(spec.node()).name() + " model, fitted on " + Words.count(rows, "row"));
        lines.add("Response: " + Words.list(predictor.parts()));
        for (Setting<Candidates> tunable : Tuning.tunables(learner())) {
            if (!settings.get(tunable).isBlank()) {
                lines.add(tunable.label() + ": "
                        + Words.rounded(settings.get(tunable).value())
                        + (spec.settings().get(tunable).needsTuning() ? " (tuned)" : ""));
            }
        }
        lines.addAll(predictor.summary());
        return lines;
    }

    @Override
    public Document content() {
        Document chosen = new Document();
        for (Setting<Candidates> tunable : Tuning.tunables(learner())) {
            if (spec.settings().get(tunable).needsTuning()) {
                chosen.put(tunable.key(), settings.get(tunable).value());
            }
        }
        return new Document().put("rows", (double) rows).put("chosen", chosen).put("predictor", predictor.toDocument());
    }
}
