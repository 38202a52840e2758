package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Translates a Jackson exception to an error message that names JSON fields and types instead of Java types. */
final class JsonErrorTranslator {

    private JsonErrorTranslator() {}

    static ServiceException translate(JacksonException error) {
        if (error instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return ServiceException.invalid(
                    "%s is not a known field. The fields there are: %s.".formatted(path(error), known));
        }
        if (error instanceof MismatchedInputException mismatch
                && !String.valueOf(error.getOriginalMessage()).startsWith("Trailing")) {
            return ServiceException.invalid(
                    "%s must be %s.".formatted(path(error), describeType(mismatch.getTargetType())));
        }
        TokenStreamLocation at = error.getLocation();
        String position = at == null || at.getLineNr() < 1
                ? ""
                : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
        String cause = String.valueOf(error.getOriginalMessage())
                .replaceAll(", from `.*?`", "")
                .replaceFirst("(?s)\\s*(\\(start marker|\\(`|found after value).*", "");
        return new ServiceException(
                400, "MALFORMED_JSON", "The body is not valid JSON%s: %s".formatted(position, cause));
    }

    private static String path(JacksonException error) {
        String path = error.getPath().stream()
                .map(step ->
                        step.getPropertyName() != null ? "." + step.getPropertyName() : "[" + step.getIndex() + "]")
                .collect(Collectors.joining());
        return path.isEmpty() ? "The body" : path.replaceFirst("^\\.", "");
    }

    static String describeType(@Nullable Class<?> type) {
        if (type == null) {
            return "of a different type";
        } else if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants());
        } else if (type == Duration.class) {
            return "an ISO 8601 duration such as PT10M";
        } else if (type == String.class) {
            return "a string";
        } else if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        }
        return Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }
}
