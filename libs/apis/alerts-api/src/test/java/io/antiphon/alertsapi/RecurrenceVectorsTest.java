package io.antiphon.alertsapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The test cases of ical.net. Amazon does not support COUNT and UNTIL, so a rule with either must be rejected. It is
 * then tried again with its end expressed in another way.
 */
class RecurrenceVectorsTest {
    private static final Pattern SUPPORTED = Pattern.compile(
            "((FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)|(INTERVAL|BYMONTHDAY|BYDAY|BYHOUR|BYMINUTE|BYSECOND)=[^;]*);?)+");
    private static final Duration FOR_EVER = Duration.ofDays(10_000_000_000_000L);

    private final AlertsApiFixture user = new AlertsApiFixture();

    static List<Named<Map<String, String>>> vectors() throws IOException {
        var all = new ArrayList<Named<Map<String, String>>>();
        for (Path file : Corpus.files("events", "RecurrenceTestCases.txt")) {
            for (String block : Files.readString(file).split("\\R\\s*\\R", -1)) {
                Map<String, String> fields = block.lines()
                        .filter(line -> line.matches("[A-Z-]+:.*"))
                        .map(line -> line.split(":", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1].strip()));
                if (fields.containsKey("RRULE")) {
                    all.add(Named.of(fields.get("RRULE"), fields));
                }
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void ruleHasTheExpectedOccurrencesOrIsRejected(Map<String, String> vector) {
        String rule = vector.get("RRULE");
        String unbounded = rule.replaceAll(";(COUNT|UNTIL)=[^;]*", "");
        LocalDateTime start = time(vector.getOrDefault("DTSTART", "20240101"));
        user.zone = ZoneOffset.UTC;
        user.now = time(vector.getOrDefault("START-AT", "00020101"))
                .toInstant(ZoneOffset.UTC)
                .minusSeconds(1);
        user.limits = new AlertLimits(
                1, 9, FOR_EVER, Duration.ZERO, Duration.ZERO, FOR_EVER, FOR_EVER, Duration.ZERO, FOR_EVER);
        boolean valid = vector.containsKey("INSTANCES");

        if (!SUPPORTED.matcher(rule).matches()) {
            assertThat(AlertsApiFixture.codeOf(() -> set(rule, start, "")))
                    .matches(
                            valid
                                    ? "400 UNSUPPORTED_TRIGGER_RECURRENCE"
                                    : "400 (UNSUPPORTED|INVALID)_TRIGGER_RECURRENCE");
        }
        if (SUPPORTED.matcher(unbounded).matches() && valid) {
            String end = part(rule, "UNTIL")
                    .map(until -> ", 'endDateTime': '" + time(until) + "'")
                    .orElse("");
            assertThat(user.rings(set(unbounded, start, end))
                            .limit(part(rule, "COUNT").map(Long::valueOf).orElse(1_000L)))
                    .containsExactlyElementsOf(Stream.of(vector.get("INSTANCES").split(","))
                            .map(each -> time(each).toInstant(ZoneOffset.UTC))
                            .toList());
        } else if (SUPPORTED.matcher(unbounded).matches()) {
            // The rule is invalid, or runs past the year 9999, where our recurrences end.
            assertThat(AlertsApiFixture.codeOf(() -> assertThat(user.rings(set(unbounded, start, ""))
                                    .limit(10_000)
                                    .count())
                            .isLessThan(10_000)))
                    .isIn("accepted", "400 INVALID_TRIGGER_RECURRENCE");
        }
    }

    private String set(String rule, LocalDateTime start, String more) {
        return user.remind(
                "'type': 'SCHEDULED_ABSOLUTE', 'recurrence': {'startDateTime': '%s', 'recurrenceRules': ['%s']%s}"
                        .formatted(start, rule, more));
    }

    private static Optional<String> part(String rule, String name) {
        return Pattern.compile(name + "=([^;]*)")
                .matcher(rule)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static LocalDateTime time(String written) {
        return LocalDateTime.parse(
                (written.replace("Z", "") + "T000000").substring(0, 15),
                DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT));
    }
}
