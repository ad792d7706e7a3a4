package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codanodes.estimators.LimitException;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.Observations;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.setting.Candidates;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;

/** Picks the best combination of the values that the user listed, and fits with it on all rows. */
public record Tuning(Learner learner, Settings requested) {
    private static final double SEARCH_SHARE = 0.9;

    /** One combination of settings and its score. */
    public record Trial(Settings settings, HeldOutScore score) {}

    /**
     * The fit on all rows under the chosen settings, and what was tried.
     *
     * @param others the models of the other combinations, if all are to be averaged
     */
    public record Outcome(
            Fit fit, Settings settings, Observations rows, List<Trial> trials, List<Average.Member> others) {
        /** What the model predicts with. */
        public Predictor predictor() {
            return Average.of(fit.predictor(), others);
        }
    }

    void check() {
        for (Setting<Candidates> setting : open()) {
            if (inSample() && !setting.key().endsWith(TuningSettings.ALPHA)) {
                throw new Refusal("The in-sample KLD would always pick the most flexible " + setting.inWords()
                        + ". Give it one value, or choose by cross-validation.");
            }
        }
    }

    public Outcome fit(Observations rows, Context context) {
        if (open().isEmpty()) {
            return new Outcome(learner.fit(rows, requested, context), requested, rows, List.of(), List.of());
        }
        List<Trial> trials = trials(rows, context.stage(0, SEARCH_SHARE));
        Trial best = best(trials);
        explain(best, trials, context);
        Fit fit = learner.fit(rows, best.settings(), context.stage(SEARCH_SHARE, 1));
        return new Outcome(fit, best.settings(), rows, trials, others(best, trials, rows, context));
    }

    /** The settings that {@link #fit} would fit with. */
    Settings choose(Observations rows, Context context) {
        return open().isEmpty() ? requested : best(trials(rows, context)).settings();
    }

    private List<Trial> trials(Observations rows, Context context) {
        List<Settings> grid = grid(rows.frame());
        List<HeldOutScore> scores =
                inSample() ? inSampleScores(rows, grid, context) : heldOutScores(rows, grid, context);
        return IntStream.range(0, grid.size())
                .mapToObj(index -> new Trial(grid.get(index), scores.get(index)))
                .toList();
    }

    /** Fits a fold as the learner's node would fit its rows alone, so any tuning is repeated inside the fold. */
    public FoldFitter folds(Observations rows, Context context) {
        if (open().isEmpty()) {
            return learner.folds(rows, List.of(requested), context);
        }
        return (training, heldOut, inFold) -> settings ->
                predict(fit(rows.select(training), inFold), rows.frame().select(heldOut), inFold);
    }

    /** Predicts rows that the fit has not seen, without showing it their responses. */
    public FoldFitter.Prediction predict(Outcome outcome, Frame heldOut, Context context) {
        RowRules rules = Average.rules(learner, outcome.settings(), outcome.others(), heldOut.schema());
        Frame predictors = heldOut.load(rules.columns());
        // A fold without zeros may have chosen an alpha that the held-out rows rule out.
        rules.incompleteRows(predictors, false, context.execution());
        Predictor predictor = outcome.predictor();
        return new FoldFitter.Prediction(predictor.parts(), predictor.predict(predictors, context));
    }

    private Trial best(List<Trial> trials) {
        Comparator<Trial> bestFirst = Comparator.comparing(Trial::score, HeldOutScore.BEST_FIRST);
        Trial lowest = trials.stream().min(bestFirst).orElseThrow();
        return learner.simplifiedBy(requested)
                .flatMap(setting -> trials.stream()
                        .filter(trial -> trial.score().isWithinOneErrorOf(lowest.score()))
                        .min(Comparator.<Trial>comparingDouble(
                                        trial -> -trial.settings().get(setting).value())
                                .thenComparing(bestFirst)))
                .orElse(lowest);
    }

    private List<Average.Member> others(Trial best, List<Trial> trials, Observations rows, Context context) {
        if (requested.get(TuningSettings.COMBINE) == TuningSettings.Combine.BEST) {
            return List.of();
        }
        List<Settings> rest = trials.stream()
                .filter(trial -> !trial.settings().equals(best.settings())
                        && trial.score().unpredictedRows() <= best.score().unpredictedRows())
                .map(Trial::settings)
                .toList();
        Context silent = context.silent();
        return silent.execution()
                .map(
                        rest.size(),
                        index -> new Average.Member(
                                rest.get(index),
                                learner.fit(rows, rest.get(index), silent).predictor()));
    }

    private boolean inSample() {
        return requested.get(TuningSettings.CRITERION) == TuningSettings.Criterion.IN_SAMPLE;
    }

    private List<Setting<Candidates>> open() {
        return TuningSettings.tunables(learner).stream()
                .filter(setting -> requested.get(setting).needsTuning())
                .toList();
    }

    /** Alpha varies fastest: neighbours then share their design, and each fit can start from the last. */
    private List<Settings> grid(Frame rows) {
        List<Setting<Candidates>> slowestFirst = new ArrayList<>(open());
        slowestFirst.sort(Comparator.comparing(setting -> setting.key().equals(TuningSettings.ALPHA)));
        List<Settings> grid = List.of(requested);
        for (Setting<Candidates> setting : slowestFirst) {
            Candidates given = requested.get(setting);
            List<Double> values = given.auto()
                    ? Candidates.of(learner.autoValues(setting, rows, requested))
                            .values()
                    : given.values();
            if (values.isEmpty()) {
                throw new Refusal("The rows leave no value for " + setting.inWords() + " to try. Give it one.");
            }
            Limits.require(
                    (long) grid.size() * values.size(),
                    Limits.TUNING_COMBINATIONS,
                    "combinations of settings to try",
                    "List fewer values.");
            grid = grid.stream()
                    .flatMap(settings -> values.stream().map(value -> settings.with(setting, Candidates.of(value))))
                    .toList();
        }
        return grid;
    }

    private List<HeldOutScore> inSampleScores(Observations rows, List<Settings> grid, Context context) {
        Context silent = context.silent();
        Response response = learner.response(requested, rows.frame().schema());
        return context.execution().mapWithProgress(grid.size(), index -> {
            try {
                Score score =
                        learner.fit(rows, grid.get(index), silent).score(rows, response, silent, (batch, fitted) -> {});
                return HeldOutScore.ofFold(score, 0, List.of());
            } catch (Refusal | LimitException refusal) {
                return HeldOutScore.ofFold(
                        response.noScore(), rows.frame().rows(), List.of(String.valueOf(refusal.getMessage())));
            }
        });
    }

    private List<HeldOutScore> heldOutScores(Observations rows, List<Settings> grid, Context context) {
        Truth truth = Truth.of(learner.response(requested, rows.frame().schema()), rows, context);
        Validation validation =
                Validation.of(FoldScheme.suiting(learner, requested), rows, requested, truth, "Tuning", context);
        return validation.scores(learner.folds(rows, grid, context.silent()), grid, context.execution());
    }

    private void explain(Trial best, List<Trial> trials, Context context) {
        HeldOutScore score = best.score();
        if (score.predicted().rows() == 0) {
            throw new Refusal("Tuning could score no combination of settings. "
                    + (score.notes().isEmpty()
                            ? "There are too few rows; give each setting one value."
                            : score.notes().get(0)));
        }
        String chosen = open().stream()
                .map(setting -> setting.key() + " = "
                        + Words.rounded(best.settings().get(setting).value()))
                .collect(Collectors.joining(", "));
        if (score.unpredictedRows() > 0) {
            context.warn("Tuning chose " + chosen + " without " + Words.count(score.unpredictedRows(), "held-out row")
                    + " that had no prediction. " + score.note());
        }
        if (score.predicted().infiniteRows() > 0) {
            context.warn("The " + score.predicted().lossName()
                    + " was infinite for every combination tried, so tuning chose " + chosen
                    + " by the fewest infinite rows, then by the other scores.");
        }
        long passedOver = trials.stream()
                .filter(trial -> trial.score().unpredictedRows() > score.unpredictedRows())
                .count();
        if (passedOver > 0) {
            context.warn("Tuning passed over " + Words.count(passedOver, "combination")
                    + " that could not predict all held-out rows; the tuning table says why.");
        }
    }
}
