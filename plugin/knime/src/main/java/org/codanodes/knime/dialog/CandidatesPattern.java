package org.codanodes.knime.dialog;

import org.knime.node.parameters.widget.text.TextInputWidgetValidation;

/** Marks a slip in a tunable setting while it is typed. The declaration checks the numbers and their range. */
public final class CandidatesPattern extends TextInputWidgetValidation.PatternValidation {
    @Override
    protected String getPattern() {
        return "[-+0-9.eE,\\s]*|\\s*[Aa][Uu][Tt][Oo]\\s*";
    }

    @Override
    public String getErrorMessage() {
        return "Give a number, numbers separated by commas, or auto.";
    }
}
