package org.codanodes.knime.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Tunable;

/** The effects that show a setting, or a section, only when it applies. */
final class Conditions {
    private static final String PREDICATE = """
            static final class %s implements EffectPredicateProvider {
                @Override
                public EffectPredicate init(PredicateInitializer state) {
                    return %s;
                }
            }

            """;

    private static final String HOLDS_CANDIDATES =
            "state.getString(%sValue.class).matchesPattern(\",|[Aa][Uu][Tt][Oo]\")";
    private static final String IS_ABOVE_ZERO = "state.getString(%sValue.class).matchesPattern(\"[1-9Aa]\")";
    private static final String SELECTS_BY_TEST = "state.getEnum(%1$sValue.class).isOneOf(%1$sOption.TEST)";
    private static final String HAS_SEVERAL = "state.getArray(%sValue.class).hasMultipleItems()";
    private static final String HAS_ANY =
            "state.getArray(%sValue.class).containsElementSatisfying(element -> element.always())";

    private final List<Setting<?>> settings;
    private final Map<String, String> types = new LinkedHashMap<>();

    Conditions(List<Setting<?>> settings) {
        this.settings = settings;
    }

    /** The annotation for a setting's fields, or nothing if it always applies. */
    String effect(Setting<?> setting) {
        return effect(JavaText.typeName(setting.key()), predicate(setting));
    }

    /** A section would otherwise leave its heading behind. */
    String sectionEffect(String type, List<Setting<?>> members) {
        List<Optional<String>> predicates =
                members.stream().map(this::predicate).distinct().toList();
        return predicates.contains(Optional.<String>empty())
                ? ""
                : effect(type, predicates.stream().flatMap(Optional::stream).reduce(Conditions::or));
    }

    /** The classes that the annotations given out so far name. */
    String types() {
        return String.join("", types.values());
    }

    private String effect(String owner, Optional<String> predicate) {
        if (predicate.isEmpty()) {
            return "";
        }
        String type = owner + "Applies";
        types.put(type, PREDICATE.formatted(type, predicate.get()));
        return "@Effect(predicate = %s.class, type = Effect.EffectType.SHOW)\n".formatted(type);
    }

    private Optional<String> predicate(Setting<?> setting) {
        return declared(setting).or(() -> implied(setting));
    }

    private Optional<String> declared(Setting<?> setting) {
        return setting.shownWhen().map(condition -> {
            Setting<?> other = settings.stream()
                    .filter(candidate -> candidate.key().equals(condition.key()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(setting.key() + " depends on an absent setting."));
            return has(other, condition.values())
                    + declared(other).map(outer -> ".and(" + outer + ")").orElse("");
        });
    }

    /** Shared settings that have nothing to act on until a list is typed, or a composition or a lag is added. */
    private Optional<String> implied(Setting<?> setting) {
        if (setting.section().equals("Tuning")) {
            Stream<String> lists = each(other -> other.kind() instanceof Tunable, HOLDS_CANDIDATES);
            boolean seed = setting.key().equals("seed");
            return anyOf(lists, each(other -> seed && other.key().equals("selection"), SELECTS_BY_TEST));
        }
        Predicate<Setting<?>> compositions = other -> other.kind() instanceof ColumnSelection.Compositions;
        return switch (setting.key()) {
            case "composition-weights" -> anyOf(each(compositions, HAS_SEVERAL), Stream.empty());
            case "predictor-alpha", "components" ->
                anyOf(each(compositions, HAS_ANY), each(other -> other.key().equals("lags"), IS_ABOVE_ZERO));
            default -> Optional.empty();
        };
    }

    /** The test, for each of the settings that it concerns. */
    private Stream<String> each(Predicate<Setting<?>> concerns, String test) {
        return settings.stream().filter(concerns).map(setting -> test.formatted(JavaText.typeName(setting.key())));
    }

    private static Optional<String> anyOf(Stream<String> tests, Stream<String> moreTests) {
        return Stream.concat(tests, moreTests).reduce(Conditions::or);
    }

    private static String or(String first, String second) {
        return first + ".or(" + second + ")";
    }

    private static String has(Setting<?> setting, List<String> values) {
        String type = JavaText.typeName(setting.key());
        if (setting.kind() instanceof Kind.Flag) {
            return "state.getBoolean(%sValue.class).%s()"
                    .formatted(type, values.contains("true") ? "isTrue" : "isFalse");
        }
        String constants = values.stream()
                .map(value -> type + "Option." + JavaText.constantName(value))
                .collect(Collectors.joining(", "));
        return "state.getEnum(%sValue.class).isOneOf(%s)".formatted(type, constants);
    }
}
