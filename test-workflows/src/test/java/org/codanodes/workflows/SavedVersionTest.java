package org.codanodes.workflows;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.codanodes.workflows.recipe.Recipe;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.xml.sax.InputSource;

/** KNIME refuses a workflow that a later version saved, and compares the build's qualifier too, as text. */
class SavedVersionTest {
    private static final String OLDEST_SUPPORTED = "5.8.0.";

    /** That version is from October 2025. One built from source later must not carry its own date. */
    private static final String FIRST_LATER_BUILD = OLDEST_SUPPORTED + "v202511";

    @TestFactory
    Stream<DynamicTest> theOldestSupportedKnimeSavedEachWorkflow() throws IOException {
        return Stream.concat(Recipe.saved(Folders.MODULE).stream(), Recipe.savedExecuted(Folders.MODULE).stream())
                .map(recipe -> DynamicTest.dynamicTest(recipe.name(), () -> {
                    String version = savedBy(recipe.savedWorkflow());
                    assertTrue(
                            version.startsWith(OLDEST_SUPPORTED) && version.compareTo(FIRST_LATER_BUILD) < 0,
                            "KNIME 5.8.0 would refuse " + recipe.savedWorkflow() + ", saved by " + version);
                }));
    }

    private static String savedBy(Path workflow) throws IOException, XPathExpressionException {
        try (FileSystem archive = FileSystems.newFileSystem(workflow);
                InputStream settings = Files.newInputStream(
                        Folders.list(archive.getPath("/")).get(0).resolve("workflow.knime"))) {
            return XPathFactory.newInstance()
                    .newXPath()
                    .evaluate("/*/*[@key='created_by']/@value", new InputSource(settings));
        }
    }
}
