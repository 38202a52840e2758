package io.antiphon.listsapi;

import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Reads and validates the fields that the List API and the sync API have in common. */
final class ListJsonFields {
    private static final int MAX_TEXT_LENGTH = 256;

    private ListJsonFields() {}

    /** Returns {@code base} with the given fields replaced. A list's name is trimmed, but an item's value is not. */
    static ListEntryContent applyFields(ListEntryContent base, JsonNode given) {
        JsonNode text = given.path(base.textField());
        JsonNode done = given.path(base.doneField());
        String newText = !isPresent(text)
                ? base.text()
                : text.stringValueOpt()
                        .map(each -> base.isList() ? each.strip() : each)
                        .orElse("");
        if (newText.isBlank() || newText.codePointCount(0, newText.length()) > MAX_TEXT_LENGTH) {
            throw ListApiException.invalid("%s must be a string of 1 to %d characters that is not blank."
                    .formatted(base.textField(), MAX_TEXT_LENGTH));
        }
        if (!isStorable(newText)) {
            throw ListApiException.invalid(
                    base.textField() + " has a character that cannot be stored, such as U+0000.");
        }
        String whenDone = new ListEntryContent(base.listId(), "", true).stateName();
        if (isPresent(done) && !Set.of("active", whenDone).contains(done.asString(""))) {
            throw ListApiException.invalid("%s must be active or %s.".formatted(base.doneField(), whenDone));
        }
        return new ListEntryContent(
                base.listId(), newText, isPresent(done) ? done.asString("").equals(whenDone) : base.done());
    }

    static boolean isPresent(JsonNode field) {
        return !field.isMissingNode() && !field.isNull();
    }

    /** Also accepts the version as a string, as one example in Amazon's reference has it. */
    static Optional<Long> parseVersion(JsonNode field) {
        return Optional.of(field.asString(""))
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf);
    }

    private static boolean isStorable(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
    }
}
