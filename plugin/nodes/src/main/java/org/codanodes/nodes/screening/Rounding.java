package org.codanodes.nodes.screening;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a column seems to have been rounded: to decimal places or to significant digits, whichever is the coarser.
 *
 * @param finestStep the place of the last digit that any value has, or five times that
 * @param digits the most significant digits that any value has
 */
record Rounding(double finestStep, int digits) {
    private static final int SEEN_VALUES = 48;
    private static final int TELLING_VALUES = 6;
    private static final int FEWEST_DIGITS = 2;
    /** As many as single precision keeps. */
    private static final int MOST_DIGITS = 7;

    private static final double LOG_OF_TWO = Math.log10(2);
    private static final int LEAST_POWER = -308;
    private static final double[] POWERS = IntStream.rangeClosed(LEAST_POWER, 1 - LEAST_POWER)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    static Rounding of(double[] values) {
        double finest = Double.POSITIVE_INFINITY;
        int most = FEWEST_DIGITS;
        int seen = 0;
        for (int row = 0; row < values.length && seen < SEEN_VALUES; row++) {
            if (values[row] >= Double.MIN_NORMAL) {
                seen++;
                int power = leadingPower(values[row]);
                int count = digits(values[row] / POWERS[power]);
                most = Math.max(most, count);
                finest = Math.min(finest, POWERS[Math.max(0, power + 1 - count)]);
            }
        }
        if (seen == 0) {
            return new Rounding(0, most);
        }
        if (finest <= 1 && !areFives(values, finest)) {
            return new Rounding(finest, most);
        }
        double place = finest;
        double[] multiples = Arrays.stream(values)
                .filter(value -> value > 0)
                .limit(SEEN_VALUES)
                .map(value -> Math.rint(value / place))
                .toArray();

        // A few values may be round by chance, and a constant 100 is not rounded to hundreds.
        if (Arrays.stream(multiples).distinct().count() < TELLING_VALUES) {
            return new Rounding(Math.min(1, finest), most);
        }
        return new Rounding(areFives(values, finest) ? 5 * finest : finest, most);
    }

    /** Of a number from 1 up to 10. One that was never rounded is told by the first test. */
    private static int digits(double scaled) {
        if (!hasDigits(scaled, MOST_DIGITS - 1)) {
            return MOST_DIGITS;
        }
        int count = 1;
        while (!hasDigits(scaled, count)) {
            count++;
        }
        return count;
    }

    private static boolean hasDigits(double scaled, int count) {
        double shifted = scaled * POWERS[count - 1 - LEAST_POWER];
        return !(Math.abs(shifted - Math.rint(shifted)) > 1e-12 * shifted);
    }

    private static boolean areFives(double[] values, double place) {
        for (int row = 0, seen = 0; row < values.length && seen < SEEN_VALUES; row++) {
            if (values[row] > 0) {
                seen++;
                if (Math.rint(values[row] / place) % 5 != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The index among the powers of the leading digit's place. A binary exponent leaves two to choose from. */
    private static int leadingPower(double value) {
        int lower = (int) Math.floor(Math.getExponent(value) * LOG_OF_TWO) - LEAST_POWER;
        return lower + (value >= POWERS[lower + 1] * (1 - 1e-15) ? 1 : 0);
    }

    double step(double value) {
        return value > 0
                ? Math.max(finestStep, POWERS[leadingPower(value)] * POWERS[1 - digits - LEAST_POWER])
                : finestStep;
    }

    double[] steps(double[] values) {
        double[] steps = new double[values.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = step(values[i]);
        }
        return steps;
    }

    /** How far rounding may move a sum: its worst case for a few terms, and four standard deviations for many. */
    static double slack(double steps, double squaredSteps) {
        return 1.001 * (squaredSteps > 0 ? Math.min(steps / 2, 4 * Math.sqrt(squaredSteps / 12)) : steps / 2);
    }
}
