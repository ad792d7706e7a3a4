package org.codanodes.knime;

import java.util.List;
import java.util.stream.Collectors;

/** KNIME reads descriptions as XML, and the declarations are plain text. */
final class Markup {
    private Markup() {}

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Each text as one element. */
    static String each(String tag, List<String> texts) {
        return texts.stream()
                .map(text -> "<" + tag + ">" + escape(text) + "</" + tag + ">")
                .collect(Collectors.joining());
    }
}
