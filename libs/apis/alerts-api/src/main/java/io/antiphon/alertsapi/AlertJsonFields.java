package io.antiphon.alertsapi;

import io.antiphon.locales.Locales;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the fields of a request body. A field that is null counts as absent. */
final class AlertJsonFields {
    private AlertJsonFields() {}

    static boolean isPresent(JsonNode field) {
        return !field.isMissingNode() && !field.isNull();
    }

    static JsonNode firstPresent(JsonNode field, JsonNode otherwise) {
        return isPresent(field) ? field : otherwise;
    }

    static Optional<String> text(JsonNode field) {
        return field.stringValueOpt().filter(text -> !text.isBlank());
    }

    static Optional<Locale> locale(JsonNode field) {
        return text(field).flatMap(Locales::parse);
    }

    /** Also accepts the number as a string, as Amazon's examples have it. */
    static Optional<Long> wholeNumber(JsonNode field) {
        return Optional.of(field.asString(""))
                .filter(text -> text.matches("\\d{1,10}(\\.0)?"))
                .map(text -> (long) Double.parseDouble(text));
    }

    static int sizeInBytes(JsonNode json) {
        return JsonMapper.shared().writeValueAsBytes(json).length;
    }
}
