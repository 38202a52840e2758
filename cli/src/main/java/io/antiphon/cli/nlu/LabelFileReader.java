package io.antiphon.cli.nlu;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.skillpackage.source.UnicodeDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file of tab-separated intents and utterances, as docs/skills/understanding.md describes it. */
final class LabelFileReader {

    private static final List<String> COLUMNS = List.of("intent", "text", "annotated");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");

    private LabelFileReader() {}

    static List<LabelledUtterance> read(Path file) {
        List<String> lines = lines(file);
        List<String> columns = COLUMNS;
        var labels = new ArrayList<LabelledUtterance>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00a0', ' ');
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            List<String> cells = Arrays.stream(line.split("\t", -1))
                    .map(LabelFileReader::unquoted)
                    .toList();
            List<String> names = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replace("utterance", "text"))
                    .toList();
            if (labels.isEmpty() && names.containsAll(COLUMNS.subList(0, 2))) {
                columns = names;
            } else {
                labels.add(label(cells, columns, file + ":" + (i + 1)));
            }
        }
        if (labels.isEmpty()) {
            throw new CommandException(file + " has no utterances. Write one per line: an intent, a tab and the text.");
        }
        return labels;
    }

    private static LabelledUtterance label(List<String> cells, List<String> columns, String place) {
        UnaryOperator<String> cell = name ->
                columns.contains(name) && columns.indexOf(name) < cells.size() ? cells.get(columns.indexOf(name)) : "";
        if (cell.apply("intent").isEmpty() || cell.apply("text").isEmpty()) {
            throw new CommandException(place + ": The line needs an intent and a text, with a tab between them.");
        }
        LabelledUtterance plain = LabelledUtterance.parse(cell.apply("intent"), cell.apply("text"));
        String annotated = cell.apply("annotated");
        return annotated.isEmpty()
                ? plain
                : new LabelledUtterance(
                        plain.intent(),
                        plain.text(),
                        LabelledUtterance.parse(plain.intent(), annotated).slots());
    }

    /** Spreadsheets put quotes around some cells. */
    private static String unquoted(String cell) {
        Matcher quoted = QUOTED.matcher(cell.strip());
        return quoted.matches() ? quoted.group(1).replace("\"\"", "\"").strip() : cell.strip();
    }

    private static List<String> lines(Path file) {
        try {
            return UnicodeDecoder.decode(Files.readAllBytes(file)).lines().toList();
        } catch (UnicodeDecoder.NotUnicodeException e) {
            throw new CommandException(
                    "%s:%d: %s Save the file as UTF-8.".formatted(file, e.line(), e.getMessage()), e);
        } catch (NoSuchFileException e) {
            throw new CommandException("There is no " + file + ".", e);
        } catch (IOException e) {
            throw new CommandException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
