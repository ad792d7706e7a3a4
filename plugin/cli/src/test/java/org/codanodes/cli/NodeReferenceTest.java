package org.codanodes.cli;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NodeReferenceTest {
    @Test
    void theManualIsCurrent() throws IOException {
        assertIterableEquals(
                Outcome.of(NodeReference.FLAG).out().lines().toList(),
                Files.readAllLines(Path.of("../../docs/nodes.md")),
                "Run ./coda " + NodeReference.FLAG + " > docs/nodes.md");
    }
}
