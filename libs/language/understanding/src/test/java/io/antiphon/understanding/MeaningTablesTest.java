package io.antiphon.understanding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks the tables in {@code src/test/resources/meanings}. Each has a model, a line of dashes, and sentences with their
 * meanings. A meaning that starts with "not" lists the intents that the sentence must not be taken for.
 */
class MeaningTablesTest {

    @TestFactory
    Stream<DynamicTest> sentenceGetsItsMeaningOrNone() {
        return Stream.of("en-US", "de-DE", "es-ES", "fr-FR", "it-IT", "pt-BR", "ja-JP").flatMap(locale -> {
            String[] parts = read(locale).split("\n---\n", 2);
            return parts[1].lines()
                    .filter(line -> line.contains(" => "))
                    .map(line -> dynamicTest(locale + " " + line, () -> check(Models.trained(locale, parts[0]), line)));
        });
    }

    private static void check(LanguageUnderstander understander, String line) {
        String[] sides = line.split(" => ", 2);

        String meaning = Models.describe(understander.understand(sides[0], Models.NOW));

        if (sides[1].startsWith("not ")) {
            assertThat(meaning.split(" ", 2)[0]).as(line).isNotIn((Object[]) sides[1].substring(4).split(" ", -1));
        } else {
            assertThat(meaning).as(line).isEqualTo(sides[1]);
        }
    }

    private static String read(String locale) {
        try (InputStream in = MeaningTablesTest.class.getResourceAsStream("/meanings/" + locale + ".txt")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
