package org.codanodes.benchmarks.simulation;

import java.util.function.Function;
import org.codanodes.nodes.table.Frame;

/**
 * One table of the simulation.
 *
 * @param name picks it on the command line
 * @param measurement gives the table's rows; texts label them, and numbers are printed to {@code digits} decimals
 */
record Study(String name, int digits, Function<Trials, Frame> measurement) {
    Study(String name, Function<Trials, Frame> measurement) {
        this(name, 3, measurement);
    }
}
