package org.codanodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** The command without a process for each call. It stands in the command's package to reach its entry. */
public final class CodaInProcess {
    private CodaInProcess() {}

    /** The messages are the lines of standard error, without the command's name. */
    public record Outcome(boolean succeeded, boolean refused, List<String> messages) {}

    public static Outcome run(List<String> arguments) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        PrintStream unread = new PrintStream(OutputStream.nullOutputStream());
        int status = Coda.run(arguments, new Terminal(unread, new PrintStream(errors, true, UTF_8), false));
        List<String> messages = errors.toString(UTF_8)
                .lines()
                .map(line -> line.replaceFirst("^coda: ", ""))
                .toList();
        return new Outcome(status == 0, status == Coda.REFUSED, messages);
    }
}
