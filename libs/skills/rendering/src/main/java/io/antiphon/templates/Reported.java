package io.antiphon.templates;

import io.antiphon.skillpackage.Node;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns a fault in an expression or template into a finding at its place. */
final class Reported {

    private Reported() {}

    static <T> Optional<T> at(Node node, Supplier<T> parsing) {
        try {
            return Optional.of(parsing.get());
        } catch (TemplateException e) {
            node.error(String.valueOf(e.getMessage()), "Correct it.");
            return Optional.empty();
        }
    }
}
