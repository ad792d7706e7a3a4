package org.codanodes.cli.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.codanodes.nodes.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was written against a release must still compile and link. */
class ReleasedApiTest {
    private static final Path BASELINES = Path.of("src/test/resources/org/codanodes/cli/released");

    static List<String> releases() {
        return List.of("1.0.0", "1.1.0");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedTypeKeepsWhatItOffered(String release) throws IOException {
        List<String> breaks = new ArrayList<>();
        baseline(release).forEach((name, released) -> {
            try {
                breaks(released, Class.forName(name)).forEach(found -> breaks.add(name + " " + found));
            } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
            }
        });
        assertTrue(breaks.isEmpty(), "The released API is broken:\n" + String.join("\n", breaks));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedPackageIsStillExported(String release) throws IOException {
        for (String type : baseline(release).keySet()) {
            String name = type.substring(0, type.lastIndexOf('.'));
            assertTrue(isExported(name), name + " is no longer exported");
        }
        assertFalse(isExported("org.codanodes.estimators.linear.internal"));
        assertFalse(isExported("org.codanodes.nodes.spatial"));
    }

    @Test
    void aLostMethodAndANewDutyAreBreaksButANewMethodIsNot() {
        Set<String> released = new TreeSet<>(ApiListing.of(Table.class));
        String duty = released.stream()
                .filter(line -> line.startsWith(ApiListing.DUTY))
                .findFirst()
                .orElseThrow();
        released.removeIf(line -> line.equals(duty) || line.contains("): "));
        released.add("vanished(): int");
        assertEquals(List.of("lost: vanished(): int", "now asks: " + duty), breaks(released, Table.class));
    }

    private static List<String> breaks(Set<String> released, Class<?> type) {
        if (!ApiListing.isVisible(type)) {
            return List.of("is no longer public");
        }
        Set<String> current = ApiListing.of(type);
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.startsWith(ApiListing.DUTY) && !current.contains(line))
                .forEach(line -> breaks.add("lost: " + line));
        if (released.contains("can be extended")) {
            current.stream()
                    .filter(line -> line.startsWith(ApiListing.DUTY) && !released.contains(line))
                    .forEach(line -> breaks.add("now asks: " + line));
        }
        return breaks;
    }

    private static Map<String, Set<String>> baseline(String release) throws IOException {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        Set<String> lines = new TreeSet<>();
        for (String line : Files.readAllLines(BASELINES.resolve("api-" + release + ".txt"))) {
            if (line.startsWith("  ")) {
                lines.add(line.substring(2));
            } else {
                lines = new TreeSet<>();
                types.put(line, lines);
            }
        }
        assertFalse(types.isEmpty(), "The baseline of " + release + " is empty.");
        return types;
    }

    /** As in bnd, the first clause that matches decides, and a.* covers a itself. */
    private static boolean isExported(String name) throws IOException {
        Properties instructions = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of("..", name.split("\\.", -1)[2], "bnd.bnd"))) {
            instructions.load(file);
        }
        for (String clause : instructions.getProperty("Export-Package").split(",", -1)) {
            String glob = clause.replaceFirst(";.*", "").strip();
            String pattern = glob.replace("!", "").replace(".", "\\.").replace("*", ".*");
            if (name.matches(pattern) || (name + ".").matches(pattern)) {
                return !glob.startsWith("!");
            }
        }
        return false;
    }
}
