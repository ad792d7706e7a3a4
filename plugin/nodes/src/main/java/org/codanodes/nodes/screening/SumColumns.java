package org.codanodes.nodes.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.nodes.Words;

/** Finds the parts that are totals or subtotals: sums of other parts, up to rounding, in nine rows of ten. */
final class SumColumns {
    private static final int MOST_ROWS = 48;
    /** A sum is larger than its terms, so only the largest parts are tried. */
    private static final int MOST_CANDIDATES = 32;

    private static final int MOST_SEARCH_STEPS = 4000;
    private static final int MOST_REPORTED = 5;

    /** The logarithm of how unlikely the agreement must be by chance: in all, and in the average row. */
    private static final double EVIDENCE = 12;

    private static final double EVIDENCE_PER_ROW = 1.2;
    /** Fewer do for a few parts, which have few sums that could agree by chance. */
    private static final int EXACT_ROWS = 8;

    private final LeadingRows table;
    private final int[] rows;
    private final int strayRows;
    private final double[] means;
    private final boolean[] isSum;
    /** Each part in the judged rows, and the steps to which it seems rounded there. */
    private final double[][] cells;

    private final double[][] steps;

    private int searchSteps;

    SumColumns(LeadingRows table) {
        this.table = table;
        rows = table.completeRows(MOST_ROWS);
        strayRows = rows.length / 10;
        means = new double[table.parts().size()];
        isSum = new boolean[means.length];
        cells = new double[means.length][rows.length];
        steps = new double[means.length][];
        for (int part = 0; part < means.length; part++) {
            double[] column = table.column(part);
            for (int i = 0; i < rows.length; i++) {
                cells[part][i] = column[rows[i]];
                means[part] += column[rows[i]] / rows.length;
            }
        }
    }

    void report(Consumer<String> warnings) {
        if (means.length < 3 || rows.length < 2) {
            return;
        }
        int[] ascending = IntStream.range(0, means.length)
                .filter(part -> means[part] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> means[part]))
                .mapToInt(Integer::intValue)
                .toArray();
        int reported = 0;
        for (int rank = Math.max(2, ascending.length - MOST_CANDIDATES); rank < ascending.length; rank++) {
            int part = ascending[rank];
            int[] smaller = those(ascending, rank, other -> !isSum[other]);
            Optional<int[]> terms = terms(part, smaller);
            isSum[part] = terms.isPresent();
            String name = table.parts().get(part);
            if (terms.isPresent() && reported++ < MOST_REPORTED) {
                warnings.accept("The part " + Words.quote(name) + " is the sum of " + names(terms.get())
                        + ", so they count twice and all the shares are wrong. Leave out either the sum or its terms.");
            } else if (terms.isEmpty() && PartNames.namesATotal(name) && coversAll(part, smaller)) {
                warnings.accept("The part " + Words.quote(name)
                        + " seems to be a total: it is at least the sum of the other parts in"
                        + " every row. If it includes them, they count twice; leave it out.");
            }
        }
    }

    /** A stream would cost more than the test does. */
    private static int[] those(int[] parts, int count, IntPredicate test) {
        int[] passed = new int[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            passed[found] = parts[i];
            found += test.test(parts[i]) ? 1 : 0;
        }
        return Arrays.copyOf(passed, found);
    }

    private double meanOfSum(int[] parts) {
        double sum = 0;
        for (int part : parts) {
            sum += means[part];
        }
        return sum;
    }

    private String names(int[] parts) {
        return Words.list(
                Arrays.stream(parts).sorted().mapToObj(table.parts()::get).toList());
    }

    /** Tries all the smaller parts, then the runs beside the part, which survive a typing slip, and then any set. */
    private Optional<int[]> terms(int sum, int[] smaller) {
        // Rounding to two digits moves a sum by less than this.
        if (meanOfSum(smaller) < 0.7 * means[sum]) {
            return Optional.empty();
        }
        int[] possible = those(smaller, smaller.length, part -> fitsInside(part, sum));
        if (possible.length < 2) {
            return Optional.empty();
        }
        if (addsUp(sum, possible)) {
            return Optional.of(possible);
        }
        boolean[] isPossible = new boolean[means.length];
        Arrays.stream(possible).forEach(part -> isPossible[part] = true);
        for (int direction = -1; direction <= 1; direction += 2) {
            int[] run = new int[possible.length];
            int length = 0;
            double mean = 0;
            for (int part = sum + direction; part >= 0 && part < means.length; part += direction) {
                if (isPossible[part]) {
                    run[length++] = part;
                    mean += means[part];
                    boolean near = Math.abs(mean - means[sum]) < means[sum] / 3;
                    if (length > 1 && near && addsUp(sum, Arrays.copyOf(run, length))) {
                        return Optional.of(Arrays.copyOf(run, length));
                    }
                }
            }
        }
        double[] upTo = new double[possible.length + 1];
        double slack = meanStep(sum) / 2;
        for (int i = 0; i < possible.length; i++) {
            upTo[i + 1] = upTo[i] + means[possible[i]];
            slack += meanStep(possible[i]) / 2;
        }
        searchSteps = MOST_SEARCH_STEPS;
        return search(new Search(sum, possible, upTo, slack, new ArrayList<>()), possible.length, means[sum]);
    }

    /** @param upTo the summed means of the first so many possible terms, which ascend */
    private record Search(int sum, int[] possible, double[] upTo, double slack, List<Integer> chosen) {}

    /** A subset sum on the means, from the largest term down. */
    private Optional<int[]> search(Search search, int open, double lacking) {
        if (search.chosen().size() > 1 && Math.abs(lacking) <= search.slack()) {
            int[] terms = search.chosen().stream().mapToInt(Integer::intValue).toArray();
            searchSteps -= 10 * terms.length;
            if (addsUp(search.sum(), terms)) {
                return Optional.of(terms);
            }
        }
        for (int i = open - 1; i >= 0 && searchSteps-- > 0 && search.upTo()[i + 1] >= lacking - search.slack(); i--) {
            int part = search.possible()[i];
            if (means[part] <= lacking + search.slack()) {
                search.chosen().add(part);
                Optional<int[]> terms = search(search, i, lacking - means[part]);
                if (terms.isPresent()) {
                    return terms;
                }
                search.chosen().remove(search.chosen().size() - 1);
            }
        }
        return Optional.empty();
    }

    private boolean fitsInside(int part, int sum) {
        double[] term = cells[part];
        double[] whole = cells[sum];
        double[] termSteps = steps(part);
        double[] wholeSteps = steps(sum);
        int strays = 0;
        for (int i = 0; i < rows.length && strays <= strayRows; i++) {
            // The sign bit spares a branch that cannot be foreseen.
            double room = Math.max(wholeSteps[i], termSteps[i]) / 2 - (term[i] - whole[i]);
            strays += (int) (Double.doubleToRawLongBits(room) >>> 63);
        }
        return strays <= strayRows;
    }

    /** Evidence comes from what the lesser terms add, so that a part's twin is not taken for a sum. */
    private boolean addsUp(int sum, int[] terms) {
        int strays = 0;
        int exactRows = 0;
        boolean exact = true;
        double evidence = 0;
        Set<List<Double>> seen = new HashSet<>();
        for (int i = 0; i < rows.length; i++) {
            double total = 0;
            double largest = 0;
            double allSteps = steps(sum)[i];
            double squaredSteps = allSteps * allSteps;
            for (int term : terms) {
                double value = cells[term][i];
                double step = steps(term)[i];
                total += value;
                largest = Math.max(largest, value);
                allSteps += step;
                squaredSteps += step * step;
            }
            double miss = Math.abs(cells[sum][i] - total);
            exact &= miss <= 1e-12 * total;
            if (miss > Rounding.slack(allSteps, squaredSteps)) {
                if (++strays > strayRows) {
                    return false;
                }
            } else if (total > largest && seen.add(List.of(total, largest))) {
                exactRows++;
                evidence += Math.log((total - largest) / (2 * miss + allSteps / (terms.length + 1)));
            }
        }
        return (exact && exactRows >= Math.min(EXACT_ROWS, 2 + means.length))
                || (evidence >= EVIDENCE && evidence >= EVIDENCE_PER_ROW * rows.length);
    }

    /** A total that also holds parts that were not chosen. */
    private boolean coversAll(int sum, int[] others) {
        return others.length
                        == IntStream.range(0, means.length)
                                        .filter(part -> means[part] > 0 && !isSum[part])
                                        .count()
                                - 1
                && Arrays.stream(rows)
                        .allMatch(row -> Arrays.stream(others)
                                        .mapToDouble(part -> table.column(part)[row])
                                        .sum()
                                <= 1.01 * table.column(sum)[row]);
    }

    private double meanStep(int part) {
        return StatUtils.sum(steps(part)) / rows.length;
    }

    private double[] steps(int part) {
        if (steps[part] == null) {
            steps[part] = table.rounding(part).steps(cells[part]);
        }
        return steps[part];
    }
}
