package org.codanodes.knime.generator;

import java.util.Locale;

/** Names and literals for generated code. */
final class JavaText {
    private JavaText() {}

    /** "alpha-knn" as "AlphaKnn". Factories are named so, and saved workflows hold their names. */
    static String typeName(String id) {
        StringBuilder name = new StringBuilder();
        for (String word : id.split("[^A-Za-z0-9]+", -1)) {
            if (!word.isEmpty()) {
                name.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
            }
        }
        return name.toString();
    }

    /** KNIME drops the prefix in a dialog's data; here it keeps a key from being a Java keyword. */
    static String fieldName(String key) {
        String type = typeName(key);
        return "m_" + Character.toLowerCase(type.charAt(0)) + type.substring(1);
    }

    static String constantName(String option) {
        String name = option.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
        return Character.isLetter(name.charAt(0)) ? name : "_" + name;
    }

    static String literal(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    /** Plain text for a place where KNIME expects markup. */
    static String markupLiteral(String text) {
        return literal(xml(text));
    }

    static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
