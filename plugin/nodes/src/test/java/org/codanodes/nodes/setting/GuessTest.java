package org.codanodes.nodes.setting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class GuessTest {
    private final List<String> warnings = new ArrayList<>();

    private List<String> guessed(String node, Frame table, String key) {
        Settings settings = Catalogue.node(node).guess(Settings.DEFAULTS, table.schema(), warnings::add);
        return NameLists.split(settings.texts().get(key).get(0));
    }

    @Test
    void aFreshLearnerExplainsTheSecondRoundByTheFirst() {
        Frame elections = Tables.example("elections");
        assertEquals(
                List.of("2nd Chirac", "2nd Le Pen", "2nd blank", "2nd abstained"),
                guessed("scls", elections, "response"));
        assertEquals(elections.schema().names().subList(1, 19), guessed("scls", elections, "composition"));
        assertTrue(warnings.get(0).startsWith("Guessed"));
    }

    @Test
    void coordinatesAreNotTakenForParts() {
        assertEquals(
                List.of("cadmium", "copper", "lead", "zinc"), guessed("scls", Tables.example("meuse"), "response"));
    }

    @Test
    void theScorerPicksWhatHasPredictions() {
        assertEquals(
                List.of("a", "b"), guessed("score", Tables.parse("z,a,b,Prediction (a),Prediction (b)"), "response"));
    }
}
