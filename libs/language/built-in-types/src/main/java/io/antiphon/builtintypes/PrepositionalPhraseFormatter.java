package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.LocaleConventions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Fits the preposition of a prompt to a DATE or TIME value. A prompt such as "on {day} at {time}" is written for a day
 * and a clock time, and needs other words for a month or a part of the day: "in November in the evening".
 */
public final class PrepositionalPhraseFormatter {

    /**
     * A value with its own preposition, and the text that comes before it.
     *
     * @param before the prompt up to the value, without the preposition that did not fit
     */
    public record Replacement(String before, String phrase) {}

    private PrepositionalPhraseFormatter() {}

    /**
     * Formats a value that follows some text.
     *
     * @param before the prompt up to the value. It may end with opening SSML tags
     * @return empty if the value fits after the text in the form that {@link BuiltInValueFormatter} gives it
     */
    public static Optional<Replacement> format(
            String before, BuiltInType type, String value, Locale locale, LocalDate today) {
        if (type != BuiltInType.DATE && type != BuiltInType.TIME) {
            return Optional.empty();
        }
        DateTimeValueFormatter formatter = new DateTimeValueFormatter(LocaleConventions.of(locale));
        Optional<String> phrase = formatter.formatWithPreposition(type, value, today);
        String prepositions = formatter.prepositions(type);
        if (phrase.isEmpty() || prepositions.isEmpty()) {
            return Optional.empty();
        }
        Matcher preposition = atEndOfText(prepositions).matcher(before);
        if (!preposition.find()) {
            return Optional.empty();
        }
        String words = phrase.get().replaceAll("\\h", " ");
        if (Character.isUpperCase(before.charAt(preposition.start()))) {
            words = words.substring(0, 1).toUpperCase(locale) + words.substring(1);
        }
        return Optional.of(new Replacement(before.substring(0, preposition.start()) + preposition.group(1), words));
    }

    private static Pattern atEndOfText(String prepositions) {
        String any = Arrays.stream(prepositions.split(", ")).map(Pattern::quote).collect(Collectors.joining("|"));
        return Pattern.compile("(?iu)(?<![\\p{L}'’-])(?:" + any + ")\\s++((?:<[^<>/][^<>]*+>\\s*+){0,4})\\z");
    }
}
