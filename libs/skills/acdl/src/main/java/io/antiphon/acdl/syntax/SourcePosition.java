package io.antiphon.acdl.syntax;

import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;

/** A position in an ACDL file. Lines and columns are counted from 1. */
public record SourcePosition(String file, int line, int column) {

    public Finding error(String message, String remedy) {
        return new Finding(Severity.ERROR, file, line, column, message, remedy);
    }

    public Finding warning(String message, String remedy) {
        return new Finding(Severity.WARNING, file, line, column, message, remedy);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
