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
import io.antiphon.builtintypes.ValueWording;
import io.antiphon.skillpackage.Node;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.Template;
import io.antiphon.templates.Values;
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

/** Words a value as a template's place asks: {@code {{balance, currency(EUR)}}}. */
record Formats(Locale locale, ZonedDateTime now) {

    /** i18next names an option, as in {@code list(type: disjunction)}. */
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

    static void check(Template template, Node where) {
        for (Template.Piece piece : template.pieces()) {
            if (piece instanceof Template.Place place && !NAMES.contains(place.format())) {
                where.error(
                        "There is no format \"%s\".".formatted(place.format()),
                        "Use one of" + String.join(", ", NAMES).substring(1) + ".");
            }
        }
    }

    /** A value that does not suit the format is given as it is. */
    Words apply(String format, String argument, JsonNode value) {
        String text = Values.text(value);
        String option = AROUND_AN_OPTION.matcher(argument).replaceAll("").strip();
        return switch (format) {
            case "number", "currency", "percent" ->
                Words.literal(Values.number(value)
                        .map(number -> number(format, option, number))
                        .orElse(text));
            case "ordinal" -> Words.literal(ValueWording.of(BuiltInType.ORDINAL, text, locale, now.toLocalDate()));
            case "duration" -> Words.literal(ValueWording.of(BuiltInType.DURATION, text, locale, now.toLocalDate()));
            case "digits" ->
                text.isEmpty()
                        ? Words.NONE
                        : new Words("(" + SpeechMarkdown.literal(text) + ")[digits]", SpeechMarkdown.literal(text));
            // Platforms disagree on how to read 03/05, but not on "March 5".
            case "date" -> Words.literal(date(text));
            case "time" -> Words.literal(time(text));
            case "datetime" -> Words.literal(text.contains("T") ? date(text) + ", " + time(text) : date(text));
            case "uppercase" -> Words.literal(text.toUpperCase(locale));
            case "lowercase" -> Words.literal(text.toLowerCase(locale));
            default ->
                value.isArray()
                        ? list(
                                Values.items(value).stream()
                                        .map(item -> Words.literal(Values.text(item)))
                                        .toList(),
                                option.matches("or|disjunction"))
                        : Words.literal(text);
        };
    }

    Words list(List<Words> items, boolean or) {
        ListFormatter lists = ListFormatter.getInstance(
                locale, or ? ListFormatter.Type.OR : ListFormatter.Type.AND, ListFormatter.Width.WIDE);
        return new Words(
                lists.format(items.stream().map(Words::speech).toList()),
                lists.format(items.stream().map(Words::text).toList()));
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
        return ValueWording.of(
                BuiltInType.DATE,
                local(value).map(time -> time.toLocalDate().toString()).orElse(value),
                locale,
                now.toLocalDate());
    }

    private String time(String value) {
        return ValueWording.of(
                BuiltInType.TIME,
                local(value)
                        .map(time -> time.toLocalTime()
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toString())
                        .orElse(value),
                locale,
                now.toLocalDate());
    }

    /** A moment with an offset is moved to the user's zone. */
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
