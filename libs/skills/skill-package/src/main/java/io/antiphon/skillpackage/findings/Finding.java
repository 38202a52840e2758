package io.antiphon.skillpackage.findings;

import java.util.Locale;

/**
 * An error or warning about a skill's files, with its position and a remedy.
 *
 * @param file the path relative to the folder or zip that the user gave, or {@code .} for the package as a whole
 * @param line the line number, counted from 1, or 0 if no line applies
 * @param column the column number, counted from 1, or 0 if no column applies
 * @param message what is wrong
 * @param remedy what the author should do
 */
public record Finding(Severity severity, String file, int line, int column, String message, String remedy) {

    public Finding(Severity severity, String file, int line, String message, String remedy) {
        this(severity, file, line, 0, message, remedy);
    }

    public Finding withFile(String otherFile) {
        return new Finding(severity, otherFile, line, column, message, remedy);
    }

    /**
     * Formats the finding as {@code file:line:column: severity: text}, which editors and build servers turn into a
     * link.
     */
    @Override
    public String toString() {
        return "%s%s%s: %s: %s %s"
                .formatted(
                        file,
                        line == 0 ? "" : ":" + line,
                        column == 0 ? "" : ":" + column,
                        severity.name().toLowerCase(Locale.ROOT),
                        message,
                        remedy);
    }
}
