package org.codanodes.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.codanodes.cli.csv.CsvOptions;
import org.codanodes.cli.csv.CsvOptions.DateOrder;
import org.codanodes.cli.csv.CsvOptions.DecimalMark;
import org.codanodes.cli.csv.CsvOptions.Separator;
import org.codanodes.cli.unpack.Unpacker;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.jspecify.annotations.Nullable;

/** The flags of one node: one for each input and setting that it declares, and those that all nodes share. */
final class Flags {
    static final String OUT = "--out";
    static final String VIEW = "--view";
    static final String THREADS = "--threads";
    static final String TRACE = "--trace";
    static final String HELP = "--help";
    static final String YES_OR_NO = "[true]";

    /** A flag that belongs to the command; it takes no value if the placeholder is empty. */
    record Shared(String name, String placeholder, String help) {}

    static final List<Shared> GENERAL = List.of(
            new Shared(OUT, "FOLDER", "Writes every output there, once the node has succeeded."),
            new Shared(
                    THREADS, "N", "The most threads to compute on. Results do not depend on it. Default: all cores."),
            new Shared(TRACE, "", "Prints the stack trace of an internal fault."),
            new Shared(HELP, "", "Prints this help."));

    static final Shared VIEW_FLAG =
            new Shared(VIEW, "FILE.html", "Writes the node's interactive view as one page that needs no network.");

    static final List<Shared> CSV = List.of(
            new Shared(CsvOptions.ENCODING, "NAME", "The text encoding, such as UTF-8, windows-1251 or Shift_JIS."),
            new Shared(CsvOptions.SEPARATOR, "WORD", "What parts the cells: " + words(Separator.values()) + "."),
            new Shared(CsvOptions.DECIMAL, "WORD", "The decimal mark: " + words(DecimalMark.values()) + "."),
            new Shared(CsvOptions.DATES, "WORD", "The order in 03/04/2024: " + words(DateOrder.values()) + "."),
            new Shared(CsvOptions.HEADER_LINE, "N", "The line that holds the column names."),
            new Shared(CsvOptions.TEXT, "COLUMNS", "Columns to read as text, such as numbers that stand for levels."),
            new Shared(CsvOptions.TRANSPOSE, YES_OR_NO, "Turns a table whose samples are in columns."),
            new Shared(
                    Unpacker.SHEET,
                    "NAME",
                    "The sheet of an .xlsx workbook, by name or number. Default: the first table."));

    private final NodeDeclaration node;
    private final Map<String, String> placeholders = new LinkedHashMap<>();
    private final Map<String, List<String>> given = new HashMap<>();

    Flags(NodeDeclaration node) {
        this.node = node;
        node.inputs().stream().map(Wording::flag).distinct().forEach(flag -> placeholders.put(flag, "FILE"));
        node.settings()
                .forEach(setting -> placeholders.put(
                        "--" + setting.key(), setting.kind() instanceof Kind.Flag ? YES_OR_NO : "VALUE"));
        GENERAL.forEach(flag -> placeholders.put(flag.name(), flag.placeholder()));
        placeholders.put(VIEW, VIEW_FLAG.placeholder());
        CSV.forEach(flag -> placeholders.put(flag.name(), flag.placeholder()));
    }

    /** The job that the arguments describe, or none if they ask for help. */
    Optional<Job> parse(List<String> arguments, Terminal terminal) {
        if (arguments.contains(HELP) || arguments.equals(List.of("-h"))) {
            return Optional.empty();
        }
        given.putAll(GivenFlags.of(arguments, placeholders, node.id(), this::misuse));
        if (given.containsKey(HELP)) {
            return Optional.empty();
        }
        String out = one(OUT);
        String view = one(VIEW);
        if (view != null && !node.hasView()) {
            throw misuse(node.id() + " has no view for " + VIEW + ". Learners, tests and plots have one.");
        }
        List<Map.Entry<Port, Path>> inputs = inputs();
        if (inputs.stream().noneMatch(input -> input.getKey().type() == Port.Type.TABLE)) {
            CSV.stream()
                    .filter(flag -> !all(flag.name()).isEmpty())
                    .forEach(flag -> terminal.warn(flag.name() + " has no effect, since no table is read."));
        }
        Integer threads = positive(THREADS);
        return Optional.of(new Job(
                node,
                settings(terminal),
                new Inputs.Stated(inputs, csvOptions(), one(Unpacker.SHEET), yes(CsvOptions.TRANSPOSE)),
                out == null ? null : path(OUT, out),
                view == null ? null : path(VIEW, view),
                threads == null ? Runtime.getRuntime().availableProcessors() : threads));
    }

    private Misuse misuse(String fault) {
        return new Misuse(fault + " See coda " + node.id() + " --help.");
    }

    private List<Map.Entry<Port, Path>> inputs() {
        List<Map.Entry<Port, Path>> files = new ArrayList<>();
        for (Port port : node.inputs()) {
            String flag = Wording.flag(port);
            List<Port> sharing = node.inputs().stream()
                    .filter(other -> Wording.flag(other).equals(flag))
                    .toList();
            List<String> paths = atMost(sharing.size(), flag);
            if (sharing.indexOf(port) < paths.size()) {
                files.add(Map.entry(port, path(flag, paths.get(sharing.indexOf(port)))));
            } else if (!port.optional()) {
                throw misuse(node.id() + " needs " + flag + " FILE. " + port.help());
            }
        }
        return files;
    }

    private Settings settings(Terminal terminal) {
        Settings settings = Settings.DEFAULTS;
        for (Setting<?> setting : node.settings()) {
            List<String> texts = names("--" + setting.key());
            if (!texts.isEmpty()) {
                settings = settings.withText(setting.key(), texts);
            }
        }
        // A dialog would hide such settings, so nobody could believe that they count.
        node.idleSettings(settings).forEach(terminal::warn);
        return settings;
    }

    private CsvOptions csvOptions() {
        Set<String> textColumns = new HashSet<>();
        names(CsvOptions.TEXT).forEach(list -> textColumns.addAll(NameLists.split(list)));
        return new CsvOptions(
                encoding(),
                choice(CsvOptions.SEPARATOR, Separator.values()),
                choice(CsvOptions.DECIMAL, DecimalMark.values()),
                choice(CsvOptions.DATES, DateOrder.values()),
                positive(CsvOptions.HEADER_LINE),
                textColumns);
    }

    private @Nullable Charset encoding() {
        String name = one(CsvOptions.ENCODING);
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw misuse(CsvOptions.ENCODING + " must name an encoding, such as UTF-8 or windows-1252.");
        }
    }

    private <E extends Enum<E>> @Nullable E choice(String flag, E[] options) {
        String text = one(flag);
        return text == null
                ? null
                : Arrays.stream(options)
                        .filter(option -> word(option).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(
                                () -> misuse(flag + " must be " + words(options) + ", not " + Words.quote(text) + "."));
    }

    private static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String words(Enum<?>[] options) {
        return Wording.either(Arrays.stream(options).map(Flags::word).toList());
    }

    private boolean yes(String flag) {
        String text = one(flag);
        if (text != null && !text.matches("(?i)true|false|yes|no")) {
            throw misuse(flag + " must be true or false, not " + Words.quote(text) + ".");
        }
        return text != null && text.matches("(?i)true|yes");
    }

    private @Nullable Integer positive(String flag) {
        String text = one(flag);
        if (text != null && !text.matches("[1-9]\\d{0,8}")) {
            throw misuse(flag + " must be a whole number from 1, not " + Words.quote(text) + ".");
        }
        return text == null ? null : Integer.valueOf(text);
    }

    private Path path(String flag, String text) {
        if (text.isEmpty()) {
            throw misuse(flag + " is empty, but must be a path.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw misuse(flag + " is not a path that this system can use: " + invalid.getReason() + ".");
        }
    }

    private @Nullable String one(String flag) {
        List<String> texts = atMost(1, flag);
        return texts.isEmpty() ? null : texts.get(0);
    }

    private List<String> atMost(int most, String flag) {
        List<String> texts = all(flag);
        if (texts.size() > most) {
            throw misuse(flag + " takes " + (most == 1 ? "one value" : "up to " + most + " values") + ", but was given "
                    + texts.size() + ".");
        }
        return texts;
    }

    /** With accents in the one form that a table's text has. */
    private List<String> names(String flag) {
        return all(flag).stream()
                .map(text ->
                        text.chars().allMatch(c -> c < 0x80) ? text : Normalizer.normalize(text, Normalizer.Form.NFC))
                .toList();
    }

    List<String> all(String flag) {
        return given.getOrDefault(flag, List.of());
    }
}
