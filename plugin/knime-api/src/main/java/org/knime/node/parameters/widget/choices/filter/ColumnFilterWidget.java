package org.knime.node.parameters.widget.choices.filter;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

@Retention(RetentionPolicy.RUNTIME)
public @interface ColumnFilterWidget {
    Class<? extends ColumnChoicesProvider> choicesProvider();
}
