package org.codanodes.nodes.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Units;

/** All that is watched in one pass over a table. Say first what the columns are for, and then add the batches. */
public final class Suspicions {
    /** One mistake often shows in many columns, and must not drown the other warnings. */
    private static final int MOST_ABOUT_COLUMNS = 10;

    private final Consumer<String> warnings;
    private final List<CompositionWatch> compositions = new ArrayList<>();
    private final List<Watch> columns = new ArrayList<>();
    private final List<Extremes> unused = new ArrayList<>();

    /** Nothing is watched yet. */
    public Suspicions(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** For rows that have been watched before, or that are not the user's. */
    public static Suspicions none() {
        return new Suspicions(unheard -> {});
    }

    /** The parts of a composition. Their names are judged at once, since they may explain a refusal that follows. */
    public void watchComposition(List<String> parts) {
        PartNames.derived(parts).ifPresent(warnings);
        PartNames.noAmounts(parts).ifPresent(warnings);
        Units.conflict(parts).ifPresent(warnings);
        compositions.add(new CompositionWatch(parts));
    }

    /** A column of numbers or times. */
    public void watchNumbers(String column) {
        watchNumbers(column, new Extremes(column, List.of()));
    }

    /** The same for a column whose use is not known. */
    public void watchUnusedNumbers(String column) {
        Extremes extremes = new Extremes(column, unused);
        unused.add(extremes);
        watchNumbers(column, extremes);
        columns.add(new StrayText(column));
    }

    /** A column of text whose use is not known: it may become levels, or be the time. */
    public void watchUnusedText(String column) {
        watchLevels(column);
        columns.add(new IfTimes(column, List.of(new ShortYears(column), new TimeGaps(column))));
    }

    private void watchNumbers(String column, Extremes extremes) {
        columns.add(extremes);
        columns.add(new Notations(List.of(column)));
        columns.add(new ShortYears(column));
    }

    /** A column of text that becomes levels although nobody asked for that. */
    public void watchLevels(String column) {
        columns.add(new NumbersAsLevels(column));
    }

    /** A column of times from which lags are taken. */
    public void watchSteps(String column) {
        columns.add(new TimeGaps(column));
    }

    /** Sees the next batch, before {@link #addRowSums} does. */
    public void add(Frame batch) {
        if (batch.rows() > 0) {
            compositions.forEach(watch -> watch.add(batch));
            columns.forEach(watch -> watch.add(batch));
        }
    }

    /**
     * Sees the row sums that checking the batch has computed anyway. Any thread may call it, in any order.
     *
     * @param composition its number among those watched
     * @param sums of the batch's rows from {@code from} up to {@code to}, starting at index 0
     */
    public void addRowSums(int composition, Frame batch, int from, int to, double[] sums, SumRange range) {
        if (composition < compositions.size()) {
            compositions.get(composition).addRowSums(batch, from, to, sums, range);
        }
    }

    /** Sees the next batch where no row rules sum it, and the parts of the first composition may all be zero. */
    public void addSumming(Frame batch, List<String> parts) {
        add(batch);
        double[] sums = Compositions.rowSums(batch.numbers(parts));
        addRowSums(0, batch, 0, batch.rows(), sums, SumRange.of(sums, sums.length));
    }

    /** All the warnings about such parts of a whole table. */
    public static void warnOfParts(Frame rows, List<String> parts, Consumer<String> warnings) {
        Suspicions suspicions = new Suspicions(warnings);
        suspicions.watchComposition(parts);
        suspicions.addSumming(rows, parts);
        suspicions.report();
    }

    /** Warns, after the last batch. */
    public void report() {
        compositions.forEach(watch -> watch.report(warnings));
        List<String> found = new ArrayList<>();
        columns.forEach(watch -> watch.report(found::add));
        found.stream().limit(MOST_ABOUT_COLUMNS).forEach(warnings);
        if (found.size() > MOST_ABOUT_COLUMNS) {
            warnings.accept("Further columns look suspicious too: " + (found.size() - MOST_ABOUT_COLUMNS)
                    + " warnings about them are left out.");
        }
    }
}
