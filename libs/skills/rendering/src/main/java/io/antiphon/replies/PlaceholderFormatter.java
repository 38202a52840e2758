package io.antiphon.replies;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFormatter;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TextTemplate;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Formats a value as a template's placeholder specifies, as in {@code {{balance, currency(EUR)}}}. */
record PlaceholderFormatter(Locale locale, ZonedDateTime now) {

    /**
     * Matches the name and punctuation around an option's value. i18next names its options, as in {@code list(type:
     * disjunction)}.
     */
    private static final Pattern AROUND_AN_OPTION = Pattern.compile("^\\w+\\s*:|['\";]");

    static final String EACH = "each";

    private static final List<String> NAMES = List.of(
            "",
            "number",
            "currency",
            "percent",
            "ordinal",
            "digits",
            "date",
            "time",
            "datetime",
            "duration",
            "list",
            EACH,
            "uppercase",
            "lowercase");

    static void check(TextTemplate template, SourceNode where) {
        for (TextTemplate.Piece piece : template.pieces()) {
            if (piece instanceof TextTemplate.Placeholder place && !NAMES.contains(place.format())) {
                where.error(
                        "There is no format \"%s\".".formatted(place.format()),
                        "Use one of" + String.join(", ", NAMES).substring(1) + ".");
            }
        }
    }

    /** Formats the value. A value that does not suit the format is returned as it is. */
    SpeechMarkdownMessage apply(String format, String argument, JsonNode value) {
        String text = TemplateValues.text(value);
        String option = AROUND_AN_OPTION.matcher(argument).replaceAll("").strip();
        return switch (format) {
            case "number", "currency", "percent" ->
                SpeechMarkdownMessage.literal(TemplateValues.number(value)
                        .map(number -> number(format, option, number))
                        .orElse(text));
            case "ordinal" ->
                SpeechMarkdownMessage.literal(
                        BuiltInValueFormatter.format(BuiltInType.ORDINAL, text, locale, now.toLocalDate()));
            case "duration" ->
                SpeechMarkdownMessage.literal(
                        BuiltInValueFormatter.format(BuiltInType.DURATION, text, locale, now.toLocalDate()));
            case "digits" ->
                text.isEmpty()
                        ? SpeechMarkdownMessage.NONE
                        : new SpeechMarkdownMessage(
                                "(" + SpeechMarkdown.literal(text) + ")[digits]", SpeechMarkdown.literal(text));
            // Dates are written in words, because platforms read 03/05 differently but all read "March 5" in the same
            // way.
            case "date" -> SpeechMarkdownMessage.literal(date(text));
            case "time" -> SpeechMarkdownMessage.literal(time(text));
            case "datetime" ->
                SpeechMarkdownMessage.literal(text.contains("T") ? date(text) + ", " + time(text) : date(text));
            case "uppercase" -> SpeechMarkdownMessage.literal(text.toUpperCase(locale));
            case "lowercase" -> SpeechMarkdownMessage.literal(text.toLowerCase(locale));
            default ->
                value.isArray()
                        ? list(
                                TemplateValues.items(value).stream()
                                        .map(item -> SpeechMarkdownMessage.literal(TemplateValues.text(item)))
                                        .toList(),
                                option.matches("or|disjunction"))
                        : SpeechMarkdownMessage.literal(text);
        };
    }

    SpeechMarkdownMessage list(List<SpeechMarkdownMessage> items, boolean or) {
        ListFormatter lists = ListFormatter.getInstance(
                locale, or ? ListFormatter.Type.OR : ListFormatter.Type.AND, ListFormatter.Width.WIDE);
        return new SpeechMarkdownMessage(
                lists.format(items.stream().map(SpeechMarkdownMessage::speech).toList()),
                lists.format(items.stream().map(SpeechMarkdownMessage::text).toList()));
    }

    private String number(String format, String option, BigDecimal number) {
        LocalizedNumberFormatter formatter = NumberFormatter.withLocale(locale);
        if (format.equals("percent")) {
            formatter = formatter.unit(NoUnit.PERCENT).scale(Scale.powerOfTen(2));
        } else if (format.equals("currency")) {
            formatter = formatter.unit(
                    option.matches("[A-Za-z]{3}")
                            ? Currency.getInstance(option)
                            : requireNonNullElse(Currency.getInstance(locale), Currency.getInstance("XXX")));
        } else if (option.matches("\\d")) {
            formatter = formatter.precision(Precision.fixedFraction(Integer.parseInt(option)));
        }
        return formatter.format(number).toString().replaceAll("\\h", " ");
    }

    private String date(String value) {
        return BuiltInValueFormatter.format(
                BuiltInType.DATE,
                local(value).map(time -> time.toLocalDate().toString()).orElse(value),
                locale,
                now.toLocalDate());
    }

    private String time(String value) {
        return BuiltInValueFormatter.format(
                BuiltInType.TIME,
                local(value)
                        .map(time -> time.toLocalTime()
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toString())
                        .orElse(value),
                locale,
                now.toLocalDate());
    }

    /** Parses a date and time. A value with an offset is converted to the user's time zone. */
    private Optional<LocalDateTime> local(String value) {
        try {
            TemporalAccessor parsed =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(value, ZonedDateTime::from, LocalDateTime::from);
            return Optional.of(
                    parsed instanceof ZonedDateTime zoned
                            ? zoned.withZoneSameInstant(now.getZone()).toLocalDateTime()
                            : (LocalDateTime) parsed);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
