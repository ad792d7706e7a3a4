package org.codanodes.nodes.setting;

import java.util.List;
import java.util.function.Function;
import org.codanodes.nodes.model.ModelSpec;

/**
 * Some of the names that the node's model knows, such as its parts or predictors. The node matches them itself, with
 * {@link NameLists#expand}, since some names are known only once the model is fitted.
 *
 * @param choices what a dialog offers
 */
public record Names(Function<ModelSpec, List<String>> choices) implements Kind.Single<List<String>> {
    @Override
    public List<String> parseOne(String text) {
        return NameLists.split(text);
    }

    @Override
    public String formatOne(List<String> value) {
        return NameLists.join(value);
    }

    @Override
    public String accepted() {
        return "names from the model, separated by commas";
    }
}
