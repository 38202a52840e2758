package io.antiphon.builtintypes;

import static io.antiphon.builtintypes.TimeContext.Rule.CLAUSE_BREAK;
import static io.antiphon.builtintypes.TimeContext.Rule.DATED_HOUR;
import static io.antiphon.builtintypes.TimeContext.Rule.DATED_PART_OF_DAY;
import static io.antiphon.builtintypes.TimeContext.Rule.SEPARATE_PART_OF_DAY;
import static io.antiphon.builtintypes.TimeContext.Rule.UNRELATED_PART_OF_DAY;
import static io.antiphon.builtintypes.TimeResolver.PARTS_OF_DAY;

import io.antiphon.builtintypes.TimeContext.Phrase;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.TextToken;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Settles an hour that has no "pm" or "in the evening" next to it, by a part of the day from elsewhere in the text or
 * from an earlier turn. In "tonight wake me at 11", the hour is 23:00.
 */
record BareHourResolver(ParseChart chart, TimeContext context, ZonedDateTime now, boolean english) {

    /** Returns the same spans, with new values for the hours that were settled. */
    List<ResolvedSpan> resolve(List<ResolvedSpan> spans, String earlierPartOfDay) {
        List<Phrase> named = context.phrases(SEPARATE_PART_OF_DAY);
        List<Phrase> free = named.stream()
                .filter(part ->
                        opensOnlyClause(part) || !context.overlaps(UNRELATED_PART_OF_DAY, part.from(), part.to()))
                .toList();
        Optional<ValueField> part = named.isEmpty() ? fromTimeValue(earlierPartOfDay) : agreedPart(free);
        if (part.isEmpty()) {
            return spans;
        }
        // "Tonight" says nothing about the hour in "tomorrow at 7".
        boolean dated = free.stream().anyMatch(each -> context.overlaps(DATED_PART_OF_DAY, each.from(), each.to()));
        BitSet settled = new BitSet();
        spans.stream().filter(BareHourResolver::namesItsHalfOfDay).forEach(span -> settled.set(span.from(), span.to()));
        Predicate<ResolvedSpan> isBare = span -> span.isClockTime()
                && settled.get(span.from(), span.to()).isEmpty()
                && !hasLeadingZero(span)
                && !(dated && context.overlaps(DATED_HOUR, span.from(), span.to()));
        // A part of the day that has settled an hour is no longer a time of its own.
        BitSet used = new BitSet();
        if (spans.stream().anyMatch(isBare.and(span -> !span.doubtful()))) {
            free.forEach(phrase -> used.set(phrase.from(), phrase.to()));
        }
        List<ResolvedSpan> resolved = new ArrayList<>(spans.size());
        for (ResolvedSpan span : spans) {
            if (isBare.test(span)) {
                resolved.add(settle(span, part.get()));
            } else {
                resolved.add(span.isPartOfDay() && used.get(span.to() - 1) ? span.asDoubtful() : span);
            }
        }
        return resolved;
    }

    /** "Last night I fed him at eleven" is about last night, but "I slept badly last night, wake me at seven" is not. */
    private boolean opensOnlyClause(Phrase part) {
        return part.from() == 0 && context.phrases(CLAUSE_BREAK).isEmpty();
    }

    private ResolvedSpan settle(ResolvedSpan hour, ValueField part) {
        ParsedValue parsed = hour.parsed().with(part);
        return new TimeResolver(parsed, now)
                .resolve()
                .map(value -> hour.withValue(parsed, value))
                .orElse(hour);
    }

    private Optional<ValueField> fromTimeValue(String value) {
        return switch (value) {
            case "MO" -> Optional.of(ValueField.FORENOON);
            case "AF" -> Optional.of(ValueField.AFTERNOON);
            case "EV" -> Optional.of(ValueField.EVENING);
            // English "tonight" has this value too, and five tonight is 17:00.
            case "NI" -> Optional.of(english ? ValueField.EVENING : ValueField.NIGHT);
            default -> Optional.empty();
        };
    }

    /** Returns empty if the phrases conflict. An evening does not conflict with the afternoon or the night beside it. */
    private static Optional<ValueField> agreedPart(List<Phrase> phrases) {
        Set<ValueField> parts = EnumSet.noneOf(ValueField.class);
        for (Phrase phrase : phrases) {
            PARTS_OF_DAY.stream().filter(phrase.parsed()::has).findFirst().ifPresent(part -> {
                // Twelve o'clock is midnight only in the small hours, and not on a morning in general.
                boolean daylight =
                        part == ValueField.MORNING && !phrase.parsed().has(ValueField.NIGHT);
                parts.add(daylight ? ValueField.FORENOON : part);
            });
        }
        if (parts.size() == 2 && (parts.contains(ValueField.AFTERNOON) || parts.contains(ValueField.NIGHT))) {
            parts.retainAll(Set.of(ValueField.EVENING));
        }
        return parts.size() == 1 ? parts.stream().findFirst() : Optional.empty();
    }

    private static boolean namesItsHalfOfDay(ResolvedSpan span) {
        ParsedValue parsed = span.parsed();
        return span.isClockTime()
                && (parsed.has(ValueField.AM) || parsed.has(ValueField.PM) || parsed.hasAny(PARTS_OF_DAY));
    }

    /** "06:30" is written for the 24-hour clock. */
    private boolean hasLeadingZero(ResolvedSpan hour) {
        for (int at = hour.from(); at < hour.to(); at++) {
            TextToken token = chart.term(at).token();
            if (token.isDigits()) {
                return token.text().startsWith("0");
            }
        }
        return false;
    }
}
