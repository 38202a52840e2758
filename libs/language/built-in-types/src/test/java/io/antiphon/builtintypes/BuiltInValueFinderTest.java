package io.antiphon.builtintypes;

import static io.antiphon.builtintypes.BuiltInType.DATE;
import static io.antiphon.builtintypes.BuiltInType.NUMBER;
import static io.antiphon.builtintypes.BuiltInType.TIME;
import static io.antiphon.builtintypes.Probe.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import io.antiphon.locales.LanguageFolder;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInValueFinderTest {

    private static final Set<BuiltInType> ALL = EnumSet.allOf(BuiltInType.class);

    private final BuiltInValueFinder english = BuiltInValueFinder.of(Locale.US);

    @Test
    void overlappingMentionsComeInReadingOrder() {
        assertThat(english.find("wake me at 5 pm", Set.of(TIME), NOW))
                .containsExactly(
                        new ValueMention(TIME, 8, 15, "17:00", false),
                        new ValueMention(TIME, 8, 12, "05:00", false),
                        new ValueMention(TIME, 11, 15, "17:00", false),
                        new ValueMention(TIME, 11, 12, "05:00", true));
    }

    @Test
    void offsetsReferToTheGivenText() {
        String text = "🎂 Große  Feier am FU\u0308NFTEN Ma\u0308rz!";

        assertThat(BuiltInValueFinder.of(Locale.GERMANY).find(text, Set.of(DATE), NOW))
                .extracting(mention -> text.substring(mention.start(), mention.end()))
                .contains("FU\u0308NFTEN Ma\u0308rz");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-31T23:30+13:00[Pacific/Auckland], DATE, tomorrow, 2027-01-01",
        "2027-01-01T09:00Z, DATE, this week, 2026-W53",
        "2027-01-15T09:00Z, DATE, this winter, 2026-WI",
        "2026-06-14T09:00Z, DATE, this weekend, 2026-W24-WE",
        "2026-01-31T09:00Z, DATE, in a month, 2026-02-28",
        "2026-06-11T00:30Z, DATE, {tonight} at 1 am, 2026-06-11",
        "2026-06-11T01:30Z, DATE, {tonight} at 1 am, 2026-06-12",
        "2026-06-12T00:30Z, DATE, {friday} night at 1, 2026-06-13",
        "2026-03-08T01:30-05:00[America/New_York], TIME, in an hour, 03:30"
    })
    void valuesFollowTheUsersCalendarAndClock(ZonedDateTime now, BuiltInType type, String text, String value) {
        assertThat(new Probe("en-US", type, text).answerAt(now)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "EV, at 8, 20:00",
        "NI, eight thirty, 20:30",
        "NI, at 5, 17:00",
        "NI, at 1, 01:00",
        "AF, at 3, 15:00",
        "MO, at 12, 12:00",
        "'', at 8, 08:00",
        "EV, at 8 am, 08:00",
        "EV, in the morning please at 8, 08:00"
    })
    void partOfDayFromAnEarlierTurnSettlesABareHour(String partOfDay, String text, String value) {
        assertThat(english.find(text, Set.of(TIME), NOW, partOfDay))
                .filteredOn(mention -> mention.value().contains(":"))
                .first()
                .extracting(ValueMention::value)
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en-US", "en-GB", "en-IN", "de-DE", "es-MX", "fr-CA", "it-IT", "pt-BR", "ja-JP", "nl-NL", "hi-IN",
                "ar-SA", "zh-CN", "ko-KR", "th-TH", "tr-TR", "vi-VN", "as-IN", "xx", "und"
            })
    void everyExampleIsReadWhole(String locale) {
        assertSoftly(softly -> ALL.forEach(type -> {
            List<String> examples =
                    BuiltInValueFinder.of(Locale.forLanguageTag(locale)).examples(type);
            softly.assertThat(examples).hasSizeGreaterThan(1);
            for (String example : examples) {
                Probe probe = new Probe(locale, type, example);
                softly.assertThat(probe.answer()).as("%s", probe).isNotEqualTo("nothing");
            }
        }));
    }

    /** A mistake in a country's file would otherwise show only when a user from that country speaks. */
    @ParameterizedTest
    @ValueSource(strings = {"en-IE", "en-NZ", "de-CH", "fr-BE", "fr-CH", "es-AR", "es-CO", "es-US", "it-CH"})
    void countryGrammarCompiles(String locale) {
        assertThat(new Probe(locale, DATE, "2027-03-05").answer()).isEqualTo("2027-03-05");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one ",
                "twenty ",
                "hundred ",
                "1 ",
                "111,",
                "1:",
                "5 minutes ",
                "a day after ",
                "tonight at 1 no "
            })
    void mentionsGrowOnlyInStepWithTheText(String repeated) {
        int few = english.find(repeated.repeat(500), ALL, NOW).size();
        int many = english.find(repeated.repeat(1000), ALL, NOW).size();

        assertThat(many).isBetween(few, few * 21 / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "🙂🙂", "\ud83d", "\u0301\u0000", "²①", "play some jazz"})
    void textWithoutValuesHasNoMentions(String text) {
        assertThat(english.find(text, ALL, NOW)).isEmpty();
    }

    @Test
    void hugeRunOfDigitsIsNoNumber() {
        assertThat(english.find("9".repeat(100_000), ALL, NOW)).isEmpty();
        assertThat(new Probe("en-US", NUMBER, "9".repeat(40)).answer()).isEqualTo("9".repeat(40));
    }

    @ParameterizedTest
    @MethodSource("io.antiphon.locales.LanguageFolder#all")
    void jumbledWordsGiveOnlyWellFormedValues(LanguageFolder language) {
        BuiltInValueFinder reader = BuiltInValueFinder.of(Locale.of(language.name()));
        List<String> words = Stream.concat(
                        Stream.of("0", "00", "31", "9999", "99999999999", "0.001", "-", ":", "/", ".", ","),
                        ALL.stream()
                                .flatMap(type -> reader.examples(type).stream())
                                .flatMap(example -> Arrays.stream(example.split(" "))))
                .toList();
        Random random = new Random(11);
        String text = random.ints(5_000, 0, words.size())
                .mapToObj(i -> words.get(i) + (random.nextInt(5) == 0 ? "" : " "))
                .collect(Collectors.joining());

        assertThat(reader.find(text, ALL, NOW)).isNotEmpty().allMatch(BuiltInValueFinderTest::isWellFormed);
    }

    private static boolean isWellFormed(ValueMention mention) {
        String value = mention.value();
        return switch (mention.type()) {
            case NUMBER -> value.matches("-?\\d+(\\.\\d+)?");
            case ORDINAL -> value.matches("\\d+");
            case FOUR_DIGIT_NUMBER -> value.matches("\\d{4}");
            case PHONE_NUMBER -> value.matches("\\+?\\d{3,17}");
            case DATE -> DateRange.parse(value, NOW.toLocalDate()).isPresent();
            case TIME -> value.matches("([01]\\d|2[0-3]):[0-5]\\d|MO|AF|EV|NI");
            case DURATION -> value.matches("P(\\d+[YMWD])*(T([\\d.]+[HMS])+)?");
            case DAY_OF_WEEK, MONTH -> !value.isBlank();
        };
    }
}
