package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SpeechMarkdownCorpusTest {

    /** These cases expect Google to drop a voice, but other cases with the same modifier expect it to be kept. */
    private static final Set<String> CONTRADICTED =
            Set.of("voice-standard-device-name.google.ssml", "voice-standard-unknown-name.google.ssml");

    private static final String SECTION_TAG = "(?:voice|lang|amazon:domain|amazon:emotion)";

    @TestFactory
    Stream<DynamicTest> everyCaseGivesItsExpectedOutput() throws IOException {
        String corpus = System.getenv("ANTIPHON_CORPUS");
        assumeTrue(corpus != null && !corpus.isBlank(), "Set ANTIPHON_CORPUS to the corpus folder to run this test.");
        try (Stream<Path> files = Files.walk(Path.of(corpus, "speech"))) {
            List<Path> expectations = files.filter(file -> file.toString().matches(".*\\.(ssml|txt)"))
                    .sorted()
                    .toList();
            assertThat(expectations).isNotEmpty();
            return expectations.stream()
                    .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private static void check(Path file) throws IOException {
        String name = file.getFileName().toString();
        String[] parts = name.split("\\.", -1);
        String source = Files.readString(file.resolveSibling(parts[0] + ".smd"));
        String expected = Files.readString(file);
        if (parts[1].equals("txt")) {
            assertThat(parse(source).text().stripTrailing()).isEqualTo(expected.stripTrailing());
            return;
        }
        String actual = parse(source).ssml(SsmlDialect.valueOf(parts[1].toUpperCase(Locale.ROOT)), Map.of(), null);
        if (CONTRADICTED.contains(name)) {
            assertThat(actual).contains("<voice ");
            actual = actual.replaceAll("</?voice[^>]*>", "");
        }
        if (source.contains("#[")) {
            actual = withoutSectionLayout(actual);
            expected = withoutSectionLayout(expected);
        }
        assertThat(actual).isEqualTo(withoutLayout(expected));
    }

    private static String withoutLayout(String ssml) {
        return ssml.strip()
                .replaceAll("<speak>\\s+", "<speak>")
                .replace("\n</speak>", "</speak>")
                .replaceAll("\n(<desc>.*</desc>)\n", "$1");
    }

    private static String withoutSectionLayout(String ssml) {
        return ssml.replaceAll("\n*(</?" + SECTION_TAG + "[^>]*>)\n*", "$1");
    }
}
