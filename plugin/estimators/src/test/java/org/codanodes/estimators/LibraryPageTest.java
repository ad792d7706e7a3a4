package org.codanodes.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.linear.LinearData;
import org.codanodes.estimators.linear.LinearFit;
import org.codanodes.estimators.linear.Scls;
import org.codanodes.estimators.linear.Weighting;
import org.codanodes.estimators.logit.LogitDesign;
import org.codanodes.estimators.logit.LogitFit;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.logit.LogitResponse;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

/** The examples of docs/library.md, word for word. */
class LibraryPageTest {
    @Test
    void transferMatrix() {
        Matrix before = Matrix.ofRows(new double[][] {{80, 20}, {50, 50}, {10, 90}, {30, 70}});
        Matrix after = Matrix.ofRows(new double[][] {{78, 22}, {60, 40}, {36, 64}, {48, 52}});
        Execution execution = Execution.onAllCores();

        Scls scls = new Scls(Weighting.EQUAL);
        LinearData data = LinearData.of(after, before);
        LinearFit fit = scls.fit(data, execution);
        Matrix transfers = fit.coefficients().stacked(); // rows (0.9, 0.1) and (0.3, 0.7)

        assertArrayEquals(new double[] {0.9, 0.3}, transfers.column(0), 1e-9);
    }

    @Test
    void alphaRegression() {
        Matrix shares = Matrix.ofRows(new double[][] {{1, 1, 4}, {1, 2, 2}, {1, 4, 1}});
        Matrix terms = Matrix.ofColumns(new double[] {1, 1, 1}, new double[] {0, 1, 2}); // intercept, covariate
        Execution execution = Execution.onThreads(1);

        LogitResponse response = LogitResponse.alpha(shares, 0.5, execution);
        LogitFit fit = LogitRegression.withDefaults().fit(LogitDesign.of(terms, execution), response, execution);
        Matrix slopes = fit.coefficients().rowRange(1, 2); // log 2 and -log 2

        assertArrayEquals(new double[] {Math.log(2), -Math.log(2)}, slopes.row(0), 1e-7);
    }

    @Test
    void thePageShowsThisCode() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/codanodes/estimators/LibraryPageTest.java"));
        List<String> examples = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Path.of("../../docs/library.md")))
                .results()
                .map(match -> match.group(1).replaceAll("\\s", ""))
                .toList();
        assertEquals(2, examples.size());
        examples.forEach(example -> assertTrue(source.replaceAll("\\s", "").contains(example), example));
    }
}
