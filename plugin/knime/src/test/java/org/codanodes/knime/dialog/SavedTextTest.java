package org.codanodes.knime.dialog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.setting.PerPart;
import org.codanodes.nodes.setting.Setting;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** What KNIME saves, and a flow variable gives, is the text that the command takes. */
class SavedTextTest {
    private enum Missing {
        FAIL,
        SKIP
    }

    private final ChoicePersistor<Missing> missing = new ChoicePersistor<>("scls", "missing", Missing.values()) {};

    @Test
    void aChoiceIsSavedAsItsWord() throws Exception {
        assertEquals(Map.of("missing", "skip"), saved(missing, Missing.SKIP));
        assertEquals(Missing.SKIP, missing.load(key -> " Skip"));
    }

    @Test
    void anUnknownChoiceIsRefused() {
        InvalidSettingsException refusal =
                assertThrows(InvalidSettingsException.class, () -> missing.load(key -> "drop"));
        assertTrue(refusal.getMessage().endsWith("must be one of fail, skip, not \"drop\"."), refusal::getMessage);
    }

    @Test
    void namesKeepTheirCommas() throws Exception {
        NamesPersistor names = new NamesPersistor("parts") {};
        assertEquals(Map.of("parts", "a\\,b,c"), saved(names, new String[] {"a,b", "c"}));
        assertArrayEquals(new String[] {"a,b", "c"}, names.load(key -> "a\\,b,c"));
        assertArrayEquals(new String[0], names.load(key -> null));
    }

    @Test
    void noColumnIsSavedAsEmptyText() throws Exception {
        OptionalNamePersistor group = new OptionalNamePersistor("group") {};
        assertEquals(OptionalNamePersistor.NONE, group.load(key -> ""));
        assertEquals(Map.of("group", ""), saved(group, OptionalNamePersistor.NONE));
        assertEquals(Map.of("group", "site"), saved(group, group.load(key -> "site")));
    }

    @Test
    void aPartsOwnLimitOverridesTheOneForAll() {
        assertArrayEquals(new double[] {0.5, 0.1, 0.5}, limits("0.5", Map.of("b,=", 0.1)));
        assertArrayEquals(new double[] {2, 0.1, Double.NaN}, limits("a=2", Map.of("b,=", 0.1)));
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 3}, limits(" ", Map.of("c", 3.0)));
        assertArrayEquals(new double[] {0.5, 0.5, 0.5}, limits("0.5", Map.of("", 0.0)));
    }

    private static double[] limits(String forAll, Map<String, Double> own) {
        SettingTexts texts = new SettingTexts(Catalogue.node("zero-replacement"), new DataTableSpec());
        texts.perPart("limits", forAll, own.entrySet().stream());
        Setting<List<PerPart.Entry>> limits = Setting.of("limits", "Limits", "", new PerPart("parts"), List.of());
        return PerPart.align(limits, texts.settings().get(limits), List.of("a", "b,=", "c"));
    }

    private static <T> Map<String, String> saved(NodeParametersPersistor<T> persistor, T value) {
        Map<String, String> entries = new HashMap<>();
        persistor.save(value, entries::put);
        return entries;
    }
}
