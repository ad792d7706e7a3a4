package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Folds;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.setting.Candidates;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Kind.Option;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.setting.Tunable;
import org.codanodes.nodes.table.Frame;

/** Picks the best combination of the values that the user listed, and fits with it on all rows. */
public record Tuning(Learner learner, Settings requested) {
    private static final String SECTION = "Tuning";
    private static final String IN_SAMPLE = "in-sample";
    private static final String ALPHA = "alpha";
    private static final double SEARCH_SHARE = 0.9;

    private static final Setting<String> CRITERION = Setting.of(
                    "criterion",
                    "Choose by",
                    "How to choose when a setting has several values or is auto.",
                    Kind.Choice.of(
                            new Option(
                                    "cross-validation",
                                    "Cross-validated KLD",
                                    "Folds are in time order for a model with lags, blocks of sites for a spatial"
                                            + " model, and otherwise random."),
                            new Option(IN_SAMPLE, "In-sample KLD", "The fit to all rows. For alpha only.")),
                    "cross-validation")
            .inSection(SECTION);

    /** Rows without a prediction and infinite divergences count before the means, which could not rank them. */
    private static final Comparator<Trial> BEST_FIRST = Comparator.<Trial>comparingLong(
                    trial -> trial.score().unpredictedRows())
            .thenComparingLong(trial -> trial.score().divergences().infiniteRows())
            .thenComparingDouble(trial -> trial.score().divergences().kld())
            .thenComparingDouble(trial -> trial.score().divergences().jsd());

    /** One combination of settings and its score. */
    public record Trial(Settings settings, HeldOutScore score) {}

    /** The fit on all rows under the chosen settings, and what was tried. */
    public record Outcome(Fit fit, Settings settings, CompleteRows rows, List<Trial> trials) {}

    @SuppressWarnings("unchecked") // Tunable is a Kind<Candidates>.
    public static List<Setting<Candidates>> tunables(Learner learner) {
        return learner.settings().stream()
                .filter(setting -> setting.kind() instanceof Tunable)
                .map(setting -> (Setting<Candidates>) setting)
                .toList();
    }

    /** The settings that tuning adds to a learner's own. */
    static List<Setting<?>> settings(Learner learner) {
        List<Setting<?>> added = new ArrayList<>();
        if (tunables(learner).stream().anyMatch(setting -> setting.key().equals(ALPHA))) {
            added.add(CRITERION);
        }
        if (!tunables(learner).isEmpty()) {
            added.add(Shared.FOLDS
                    .withHelp("The folds of the cross-validation that chooses among several values.")
                    .inSection(SECTION));
        }
        added.add(Shared.SEED.inSection(SECTION));
        return added;
    }

    private boolean isNeeded() {
        return !open().isEmpty();
    }

    void check() {
        for (Setting<Candidates> setting : open()) {
            if (inSample() && !setting.key().endsWith(ALPHA)) {
                throw new Refusal("The in-sample KLD would always pick the most flexible " + setting.inWords()
                        + ". Give it one value, or choose by cross-validation.");
            }
        }
    }

    public Outcome fit(CompleteRows rows, Context context) {
        if (!isNeeded()) {
            return new Outcome(learner.fit(rows, requested, context), requested, rows, List.of());
        }
        List<Settings> grid = grid(rows.frame());
        Context search = context.stage(0, SEARCH_SHARE);
        List<HeldOutScore> scores =
                inSample() ? inSampleScores(rows.frame(), grid, search) : heldOutScores(rows.frame(), grid, search);
        List<Trial> trials = IntStream.range(0, grid.size())
                .mapToObj(index -> new Trial(grid.get(index), scores.get(index)))
                .toList();
        Trial best = trials.stream().min(BEST_FIRST).orElseThrow();
        explain(best, trials, context);
        Fit fit = learner.fit(rows, best.settings(), context.stage(SEARCH_SHARE, 1));
        return new Outcome(fit, best.settings(), rows, trials);
    }

    /** Fits a fold as the learner's node would fit its rows alone, so any tuning is repeated inside the fold. */
    public FoldFitter folds(Frame rows, Context context) {
        if (!isNeeded()) {
            return learner.folds(rows, List.of(requested), context);
        }
        return (training, heldOut, inFold) -> settings -> {
            Outcome outcome = fit(CompleteRows.checked(rows.select(training), inFold), inFold);
            RowRules rules = learner.predictorRules(outcome.settings(), rows.schema());
            Frame predictors = rows.select(heldOut).load(rules.columns());
            // A fold without zeros may have chosen an alpha that the held-out rows rule out.
            rules.incompleteRows(predictors, false, inFold.execution());
            Predictor predictor = outcome.fit().predictor();
            return new FoldFitter.Prediction(predictor.parts(), predictor.predict(predictors, inFold));
        };
    }

    private boolean inSample() {
        return requested.get(CRITERION).equals(IN_SAMPLE);
    }

    private List<Setting<Candidates>> open() {
        return tunables(learner).stream()
                .filter(setting -> requested.get(setting).needsTuning())
                .toList();
    }

    /** Alpha varies fastest: neighbours then share their design, and each fit can start from the last. */
    private List<Settings> grid(Frame rows) {
        List<Setting<Candidates>> slowestFirst = new ArrayList<>(open());
        slowestFirst.sort(Comparator.comparing(setting -> setting.key().equals(ALPHA)));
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

    private List<HeldOutScore> inSampleScores(Frame rows, List<Settings> grid, Context context) {
        Context silent = context.silent();
        return context.execution().mapWithProgress(grid.size(), index -> {
            try {
                CompleteRows all = CompleteRows.checked(rows, silent);
                Divergences divergences =
                        learner.fit(all, grid.get(index), silent).divergences(all, grid.get(index), silent);
                return new HeldOutScore(divergences, 0, List.of());
            } catch (Refusal refusal) {
                return new HeldOutScore(Divergences.NONE, rows.rows(), List.of(refusal.getMessage()));
            }
        });
    }

    private List<HeldOutScore> heldOutScores(Frame rows, List<Settings> grid, Context context) {
        FoldScheme scheme = FoldScheme.suiting(learner, requested);
        Folds folds = scheme.deal(rows, requested, 0);
        if (folds.count() < requested.get(Shared.FOLDS)) {
            context.warn("Tuning used " + Words.count(folds.count(), "fold") + ", one for each " + scheme.unit() + ".");
        }
        CompositionColumns response = CompositionColumns.learn(rows, requested.get(Shared.RESPONSE));
        Matrix observed = Compositions.close(response.values(rows, context));
        FoldFitter fitter = learner.folds(rows, grid, context.silent());
        AtomicInteger done = new AtomicInteger();
        List<List<HeldOutScore>> byFold = context.execution().map(folds.count(), index -> {
            HeldOutFold fold = new HeldOutFold(
                    fitter,
                    folds.training(index),
                    folds.heldOut(index),
                    response.parts(),
                    observed,
                    context.execution());
            List<HeldOutScore> scores = new ArrayList<>();
            for (Settings settings : grid) {
                scores.add(fold.evaluate(settings).score());
                context.execution().progress((double) done.incrementAndGet() / folds.count() / grid.size());
            }
            return scores;
        });
        return IntStream.range(0, grid.size())
                .mapToObj(index ->
                        byFold.stream().map(scores -> scores.get(index)).reduce(HeldOutScore.NONE, HeldOutScore::plus))
                .toList();
    }

    private void explain(Trial best, List<Trial> trials, Context context) {
        HeldOutScore score = best.score();
        if (score.divergences().rows() == 0) {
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
        if (score.divergences().infiniteRows() > 0) {
            context.warn("The KLD was infinite for every combination tried, so tuning chose " + chosen
                    + " by the fewest infinite rows, then by the JSD.");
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
