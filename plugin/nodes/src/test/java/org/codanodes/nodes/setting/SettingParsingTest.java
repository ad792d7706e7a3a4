package org.codanodes.nodes.setting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Refusal;
import org.junit.jupiter.api.Test;

class SettingParsingTest {
    private static final List<Setting<?>> ALL = Catalogue.all().stream()
            .flatMap(node -> node.settings().stream())
            .distinct()
            .toList();

    @Provide
    Arbitrary<List<String>> typed() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "7",
                        "-",
                        "+",
                        ".",
                        ",",
                        "e",
                        "=",
                        "*",
                        "\\",
                        " ",
                        "auto",
                        "true",
                        "NaN",
                        "Infinity",
                        "99999999999",
                        "0x1p3",
                        "d",
                        "é",
                        "\n",
                        "\0",
                        "<b>",
                        "١")
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(2);
    }

    @Property(tries = 400, seed = "1")
    void anyTextIsRefusedByNameOrSurvivesARoundTrip(@ForAll("typed") List<String> text) {
        ALL.forEach(setting -> checkText(setting, text));
    }

    private static <T> void checkText(Setting<T> setting, List<String> text) {
        T value;
        try {
            value = Settings.DEFAULTS.withText(setting.key(), text).get(setting);
        } catch (Refusal refusal) {
            assertTrue(refusal.getMessage().contains(setting.key()), refusal.getMessage());
            return;
        }
        assertEquals(value, Settings.DEFAULTS.with(setting, value).get(setting));
    }

    @Test
    void everyDefaultIsAValueOfItsSetting() {
        ALL.forEach(
                setting -> assertEquals(setting.defaultValue(), setting.kind().parse(setting.defaultText())));
    }

    @Property(tries = 200, seed = "2")
    void namesKeepTheirCommasAndBackslashes(@ForAll("typed") List<String> names) {
        List<String> named = names.stream().filter(name -> !name.isEmpty()).toList();
        assertEquals(named, NameLists.split(NameLists.join(named)));
    }

    @Test
    void wildcardsExpandInTableOrderAndExactNamesWin() {
        List<String> known = List.of("b1", "a*", "a2", "b2", "c");
        assertEquals(List.of("c", "b1", "b2"), NameLists.expand(List.of("c", " b*", "b1"), known, "It", "column"));
        assertEquals(List.of("a*"), NameLists.expand(List.of("a*"), known, "It", "column"));
        assertEquals(List.of("a2", "b2"), NameLists.expand(List.of("*2"), known, "It", "column"));
        assertThrows(Refusal.class, () -> NameLists.expand(List.of("c*c"), known, "It", "column"));
    }
}
