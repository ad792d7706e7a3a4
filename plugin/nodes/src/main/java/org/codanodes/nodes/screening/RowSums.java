package org.codanodes.nodes.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.table.Frame;

/** The sums of a composition's rows: those that are off a total which the others share, and one that holds half. */
final class RowSums {
    /** A little under, since a published total is rounded. */
    private static final double HALF = 0.49;

    private static final int JUDGED_ROWS = 256;
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_NAMED = 3;

    /** Shares rounded to whole percent, and good analyses of major oxides, sum to 100 within this, relative. */
    private static final double WIDEST_SPREAD = 0.02;

    /** Published percentages are often off by half a point. */
    private static final double LEAST_SLIP = 0.008;

    /** Shares, percent, per mille, ppm, and a day in hours, minutes and seconds. */
    private static final double[] COMMON_TOTALS = {1, 100, 1000, 1e6, 24, 1440, 86_400};

    private final List<String> partNames;

    private final TreeMap<Long, String> firstOff = new TreeMap<>();
    private final double usual;
    /** Infinite if the rows share no total. */
    private final double tolerance;

    private long rows;
    private long off;
    private double grandTotal;
    private double largest;
    private String largestRow = "";

    /** Learns the usual total from the leading rows. */
    RowSums(LeadingRows leading) {
        partNames = leading.parts();

        double[] all = leading.rowSums();
        int[] judged = leading.completeRows(JUDGED_ROWS);
        double[] sums = new double[judged.length];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = all[judged[i]];
        }
        Arrays.sort(sums);
        usual = sums.length == 0 ? 0 : sums[sums.length / 2];
        tolerance = sums.length < FEWEST_ROWS ? Double.POSITIVE_INFINITY : tolerance(leading, sums, judged[0]);
    }

    private double tolerance(LeadingRows leading, double[] sums, int anyRow) {
        double spread = spread(sums);
        // Few rows can lie close together by chance, but hardly at a common total.
        boolean common = Arrays.stream(COMMON_TOTALS).anyMatch(total -> Math.abs(usual / total - 1) <= WIDEST_SPREAD);
        if (spread > WIDEST_SPREAD * usual * (common ? 1 : Math.min(1, Math.pow(sums.length / 12.0, 3)))) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = 0;
        double squaredSteps = 0;
        for (int part = 0; part < leading.parts().size(); part++) {
            double step = leading.step(part, anyRow) / usual;
            steps += step;
            squaredSteps += step * step;
        }
        double rounding = usual * Rounding.slack(steps, squaredSteps);
        // What rounding explains has no long tail.
        double spreads = common && spread <= rounding ? 4 : sums.length < 20 ? 10 : 6;
        return Math.max(Math.max(LEAST_SLIP * usual, rounding), spreads * spread);
    }

    /** How far the sorted sums lie from the usual one, but for the furthest few. */
    private double spread(double[] sums) {
        int low = 0;
        int high = sums.length - 1;
        for (int dropped = 0; dropped < mostOff(sums.length); dropped++) {
            if (usual - sums[low] > sums[high] - usual) {
                low++;
            } else {
                high--;
            }
        }
        return Math.max(Math.abs(sums[low] - usual), Math.abs(sums[high] - usual));
    }

    private static int mostOff(long rows) {
        return (int) Math.min(Integer.MAX_VALUE, 1 + rows / 10);
    }

    /** Any thread may call it, in any order. */
    void add(Frame batch, int from, int to, double[] sums, SumRange range) {
        double total = range.total();
        if (range.isWithin(Math.max(0, usual - tolerance), Math.min(usual + tolerance, HALF * total))) {
            synchronized (this) {
                rows += to - from;
                grandTotal += total;
            }
        } else {
            addWithCare(batch, from, to, sums, range);
        }
    }

    private void addWithCare(Frame batch, int from, int to, double[] sums, SumRange range) {
        double highest = Math.max(0, range.highest());
        double lowest = Math.min(usual, range.lowest());
        double total = 0;
        for (int i = 0; i < to - from; i++) {
            double sum = sums[i];
            total += sum >= 0 ? sum : presentSum(batch, from + i);
        }
        synchronized (this) {
            rows += to - from;
            grandTotal += total;
            // Only a row that outweighs the rest of its own range can be the total of all.
            boolean mayBeTotal = highest > largest && highest > HALF * total;
            boolean anyOff = highest - usual > tolerance || usual - lowest > tolerance;
            for (int i = 0; i < to - from && (mayBeTotal || anyOff); i++) {
                if (mayBeTotal && sums[i] == highest) {
                    largest = highest;
                    largestRow = batch.rowName(from + i);
                }
                if (sums[i] > 0 && Math.abs(sums[i] - usual) > tolerance) {
                    addOff(batch, from + i, sums[i]);
                }
            }
        }
    }

    /** A spreadsheet's total counts the rows with a missing cell too. */
    private double presentSum(Frame batch, int row) {
        double sum = 0;
        for (String part : partNames) {
            double value = batch.column(part).numbers()[row];
            sum += value > 0 ? value : 0;
        }
        return sum;
    }

    private void addOff(Frame batch, int row, double sum) {
        off++;
        if (firstOff.size() < MOST_NAMED || batch.position(row) < firstOff.lastKey()) {
            firstOff.put(batch.position(row), batch.rowName(row) + " (" + Words.rounded(sum) + ")");
            if (firstOff.size() > MOST_NAMED) {
                firstOff.pollLastEntry();
            }
        }
    }

    /** For a table that is too long to be looked at part by part. */
    synchronized Optional<String> totalRow() {
        return largest > 0 && Math.abs(grandTotal - 2 * largest) <= SumRows.LOOSENESS * largest
                ? Optional.of(SumRows.warning(largestRow))
                : Optional.empty();
    }

    synchronized Optional<String> offTotal() {
        if (off == 0 || off > mostOff(rows)) {
            return Optional.empty();
        }
        return Optional.of(
                "The parts " + Words.list(partNames) + " sum to about " + Words.rounded(usual) + " in all rows but "
                        + String.join(", ", firstOff.values())
                        + (off > MOST_NAMED ? " and " + (off - MOST_NAMED) + " more" : "")
                        + ". Look there for a typing slip, another unit or a lost part.");
    }
}
