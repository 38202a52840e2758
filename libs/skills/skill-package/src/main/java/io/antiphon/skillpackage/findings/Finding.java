package io.antiphon.skillpackage.findings;

import java.util.Locale;

/**
 * One fault in a package, and what to do about it.
 *
 * @param file relative to the folder or zip that the user gave; {@code .} for the package as a whole
 * @param line counted from 1, or 0 where no line applies
 * @param column likewise
 */
public record Finding(Severity severity, String file, int line, int column, String message, String remedy) {

    public Finding(Severity severity, String file, int line, String message, String remedy) {
        this(severity, file, line, 0, message, remedy);
    }

    public Finding withFile(String otherFile) {
        return new Finding(severity, otherFile, line, column, message, remedy);
    }

    /** The form that editors and build servers turn into links. */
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
