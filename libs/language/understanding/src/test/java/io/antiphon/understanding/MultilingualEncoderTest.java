package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.sentencemodels.SentenceEncoder;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultilingualEncoderTest {
    /** Has a dimension for each of three topics, and one for everything else. */
    private record TopicEncoder(Kind kind, String id, int dimensions) implements SentenceEncoder {
        private static final List<String> TOPICS = List.of(".*(電気|照明).*", ".*(音楽|曲).*", ".*(weather|天気).*", ".*");

        @Override
        public float[] encode(String sentence) {
            float[] vector = new float[dimensions];
            vector[
                    (int) TOPICS.stream()
                            .takeWhile(topic -> !sentence.matches(topic))
                            .count()] = 1;
            return vector;
        }
    }

    private static final LanguageUnderstander SKILL = LanguageUnderstander.train(
            Models.parse("""
                    intent Intent1
                      電気をつけて
                    intent Intent2
                      音楽をかけて
                    intent WeatherIntent
                      傘は必要
                    """, FallbackSensitivity.LOW),
            Locale.JAPAN,
            new TopicEncoder(SentenceEncoder.Kind.MULTILINGUAL, "topics", 4));

    @ParameterizedTest
    @CsvSource({"照明オン, Intent1", "一曲, Intent2", "明日の天気, Weather"})
    void paraphraseIsUnderstoodByTheMeaningOfASampleOrOfTheIntentsName(String text, String intent) {
        assertThat(Models.describe(SKILL.understand(text, Models.NOW))).isEqualTo(intent);
    }

    @ParameterizedTest
    @CsvSource({"ドアをあけて", "電話をかけて"})
    void sentenceWithSimilarWordsAndAnotherMeaningFallsBack(String text) {
        var music = LanguageUnderstander.train(
                Models.parse("intent Intent1\n  音楽をかけて\n", FallbackSensitivity.LOW),
                Locale.JAPAN,
                new TopicEncoder(SentenceEncoder.Kind.MULTILINGUAL, "topics", 4));

        assertThat(music.understand(text, Models.NOW).isFallback()).isTrue();
    }
}
