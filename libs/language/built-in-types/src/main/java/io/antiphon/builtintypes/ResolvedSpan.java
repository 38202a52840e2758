package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.ValueField;

/**
 * A mention while the rest of its text can still change its value.
 *
 * @param from the index of the first term
 * @param to the index after the last term
 */
record ResolvedSpan(BuiltInType type, int from, int to, ParsedValue parsed, String value, boolean doubtful) {

    boolean isClockTime() {
        return type == BuiltInType.TIME && parsed.has(ValueField.HOUR);
    }

    boolean isPartOfDay() {
        return type == BuiltInType.TIME && !isClockTime() && parsed.hasAny(TimeResolver.PARTS_OF_DAY);
    }

    ResolvedSpan asDoubtful() {
        return new ResolvedSpan(type, from, to, parsed, value, true);
    }

    ResolvedSpan withValue(ParsedValue newParsed, String newValue) {
        return new ResolvedSpan(type, from, to, newParsed, newValue, doubtful);
    }
}
