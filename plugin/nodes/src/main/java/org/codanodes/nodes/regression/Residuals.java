package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.diagnostics.ResidualChecks;
import org.codanodes.estimators.diagnostics.Symptom;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A fit's residuals on each scale on which sound noise may be even: shares, their roots and their log-ratios. A model
 * is sound on at least one of them, so a symptom counts only as far as it shows on all.
 */
public final class Residuals {
    /** More parts than the largest of this many would cost much and say little. */
    private static final int MOST_PARTS = 50;

    private static final double SMALLEST_SHARE = 1e-12;
    private static final Comparator<Symptom> BY_CHANCE = Comparator.comparingDouble(Symptom::pValue);

    private final List<Scale> scales = new ArrayList<>();
    private final boolean levels;

    /** Prepared when it is first asked, since sound residuals mostly pass on the first. */
    private static final class Scale {
        private final Supplier<ResidualChecks> maker;
        private @Nullable ResidualChecks checks;

        Scale(Supplier<ResidualChecks> maker) {
            this.maker = maker;
        }

        synchronized ResidualChecks checks() {
            checks = checks == null ? maker.get() : checks;
            return checks;
        }
    }

    /** The rows must all have a fitted value. */
    public Residuals(Response response, Matrix observed, Matrix fitted) {
        levels = response.isShares() && response.columns().size() == 1;
        int[] parts = largest(observed);
        Matrix seen = observed.selectColumns(parts);
        Matrix mean = fitted.selectColumns(parts);
        if (!response.isShares()) {
            double unit = Arrays.stream(seen.column(0)).map(Math::abs).max().orElse(0);
            scales.add(new Scale(() -> new ResidualChecks(seen.plus(-1, mean), unit)));
            return;
        }
        if (!levels) {
            scales.add(new Scale(() ->
                    new ResidualChecks(mapped(seen, Math::sqrt).plus(-1, mapped(mean, Math::sqrt)), 1)));
        }
        scales.add(new Scale(() -> new ResidualChecks(seen.plus(-1, mean), 1)));
        if (Arrays.stream(seen.columnArrays()).allMatch(column -> StatUtils.min(column) > 0) && parts.length > 1) {
            Transform logRatios = Transform.clr();
            scales.add(new Scale(() -> new ResidualChecks(
                    logRatios
                            .apply(seen)
                            .plus(-1, logRatios.apply(mapped(mean, share -> Math.max(share, SMALLEST_SHARE)))),
                    1)));
        }
    }

    private static int[] largest(Matrix observed) {
        double[] sums = Arrays.stream(observed.columnArrays())
                .mapToDouble(StatUtils::sum)
                .toArray();
        return IntStream.range(0, sums.length)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -sums[part]))
                .limit(MOST_PARTS)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static Matrix mapped(Matrix values, DoubleUnaryOperator function) {
        Matrix mapped = values.copy();
        for (double[] column : mapped.columnArrays()) {
            for (int row = 0; row < column.length; row++) {
                column[row] = function.applyAsDouble(column[row]);
            }
        }
        return mapped;
    }

    /** On the first scale, which for shares is that of their roots. */
    public double[] lengths() {
        return scales.get(0).checks().lengths();
    }

    /** The check on the scale where it is least convincing. */
    public Symptom weakest(Function<ResidualChecks, Symptom> check) {
        return scales.stream().map(Scale::checks).map(check).max(BY_CHANCE).orElseThrow();
    }

    /** The {@link #weakest} symptom if it shows the ailment. It stops at a scale on which chance explains it. */
    public Optional<Symptom> showing(Ailment ailment, int among, Function<ResidualChecks, Symptom> check) {
        List<Symptom> symptoms = new ArrayList<>();
        for (Scale scale : scales) {
            Symptom symptom = check.apply(scale.checks());
            if (!Ailment.isBeyondChance(symptom, among)) {
                return Optional.empty();
            }
            symptoms.add(symptom);
        }
        return symptoms.stream().max(BY_CHANCE).filter(symptom -> ailment.shows(symptom, among));
    }

    /** Whether the spread is free to be even. That of levels follows from their probabilities. */
    public boolean hasOwnSpread() {
        return !levels;
    }
}
