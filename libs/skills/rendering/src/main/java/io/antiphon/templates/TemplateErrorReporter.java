package io.antiphon.templates;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns a fault in an expression or template into a finding at its place. */
final class TemplateErrorReporter {

    private TemplateErrorReporter() {}

    static <T> Optional<T> parseOrReport(SourceNode node, Supplier<T> parsing) {
        try {
            return Optional.of(parsing.get());
        } catch (TemplateException e) {
            node.error(String.valueOf(e.getMessage()), "Correct it.");
            return Optional.empty();
        }
    }
}
