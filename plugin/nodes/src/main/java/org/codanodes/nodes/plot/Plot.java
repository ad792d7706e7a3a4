package org.codanodes.nodes.plot;

import java.util.Base64;
import java.util.List;
import org.codanodes.estimators.execution.Execution;

/**
 * Something that can be drawn. Describing a plot is cheap, shares the caller's arrays and loads no graphics classes.
 *
 * <p>A NaN is a missing value and is passed over. An infinite value is left out, or drawn at the edge, with a warning.
 */
public abstract sealed class Plot permits XyPlot, RowPlot, TernaryPlot, Biplot {
    /** One white pixel, for a Java runtime that cannot draw at all. */
    private static final String BLANK_PNG =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

    Plot() {}

    /** Never fails for want of fonts or graphics libraries, so a node keeps its other results; it warns instead. */
    final Rendering render(Page page, Execution execution) {
        try {
            return Canvas.paint(this, page, execution);
        } catch (LinkageError missing) {
            return new Rendering(
                    Base64.getDecoder().decode(BLANK_PNG),
                    List.of("The plot is blank, because this Java runtime cannot draw (" + missing
                            + "). Use a runtime with the java.desktop module, and -Djava.awt.headless=true where there is no"
                            + " display. The other results are complete."));
        }
    }

    abstract void draw(Canvas canvas, Area area);
}
