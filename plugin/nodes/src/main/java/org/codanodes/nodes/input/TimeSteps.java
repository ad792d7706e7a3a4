package org.codanodes.nodes.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;
import org.jspecify.annotations.Nullable;

/** Rows by group and time step. The steps are the sorted distinct times of all rows, whatever their group. */
public final class TimeSteps {
    private final double[] distinct;
    private final int[] steps;
    private final @Nullable String[] groups;

    /** By group, and then by step. */
    private final Map<String, Map<Integer, Integer>> rows = new HashMap<>();

    /**
     * A row whose time is NaN has no step; one whose group is null marks its step, but has no lags and is none.
     *
     * @param rowNames words a row for the refusal of two rows with one group and time
     */
    public TimeSteps(double[] times, @Nullable String[] groups, IntFunction<String> rowNames) {
        // Adding 0 makes −0 and 0 one time.
        distinct = Arrays.stream(times)
                .filter(time -> !Double.isNaN(time))
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
        steps = Arrays.stream(times).mapToInt(this::stepAt).toArray();
        this.groups = groups;
        for (int row = 0; row < times.length; row++) {
            String group = groups[row];
            Integer twin = group == null || steps[row] < 0
                    ? null
                    : rows.computeIfAbsent(group, unused -> new HashMap<>()).put(steps[row], row);
            if (twin != null && group != null) {
                throw new Refusal("There is a duplicate: " + rowNames.apply(twin) + " and " + rowNames.apply(row)
                        + " have the same time" + (group.isEmpty() ? "" : " in the group " + Words.quote(group))
                        + ". Choose a group column that tells them apart, or merge them.");
            }
        }
    }

    /** The group's column name is empty for a single series. */
    public static TimeSteps of(Frame rows, String time, String group) {
        return new TimeSteps(rows.column(time).times(), groups(rows, group), rows::rowName);
    }

    /** Each row's group: null where it is missing, and empty throughout for a single series. */
    public static @Nullable String[] groups(Frame rows, String group) {
        @Nullable String[] groups = new String[rows.rows()];
        Column cells = group.isEmpty() ? null : rows.column(group);
        for (int row = 0; row < groups.length; row++) {
            groups[row] = cells == null ? "" : cells.isMissing(row) ? null : cells.text(row);
        }
        return groups;
    }

    /** "PART(-1)". */
    public static String lagName(String part, int lag) {
        return part + "(-" + lag + ")";
    }

    /** The time of each step. */
    public double[] times() {
        return distinct.clone();
    }

    /** The row's step, or a negative number if it has none. */
    public int step(int row) {
        return steps[row];
    }

    /** The row of the same group that many steps earlier, or −1. */
    public int earlier(int row, int lag) {
        return steps[row] < lag ? -1 : at(groups[row], steps[row] - lag);
    }

    /** The row of a group at a time, or −1. */
    public int rowAt(@Nullable String group, double time) {
        return at(group, stepAt(time));
    }

    private int stepAt(double time) {
        return Arrays.binarySearch(distinct, time + 0.0);
    }

    private int at(@Nullable String group, int step) {
        return group == null ? -1 : rows.getOrDefault(group, Map.of()).getOrDefault(step, -1);
    }
}
