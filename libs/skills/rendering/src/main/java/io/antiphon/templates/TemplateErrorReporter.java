package io.antiphon.templates;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.Optional;
import java.util.function.Supplier;

/** Reports an error in an expression or template as a finding at the node that contains it. */
final class TemplateErrorReporter {

    private TemplateErrorReporter() {}

    static <T> Optional<T> parseOrReport(SourceNode node, Supplier<T> parsing) {
        try {
            return Optional.of(parsing.get());
        } catch (TemplateException e) {
            node.error(String.valueOf(e.getMessage()), "Correct the expression or template.");
            return Optional.empty();
        }
    }
}
