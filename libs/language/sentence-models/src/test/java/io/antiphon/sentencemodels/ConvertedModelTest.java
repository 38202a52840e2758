package io.antiphon.sentencemodels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected pieces and vectors are from Hugging Face's Python library transformers, with 32-bit weights. */
class ConvertedModelTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "tiny-vectors.tsv", delimiter = '\t')
    void graphComputesWhatTheReferenceDoes(TinyModel tiny, String text, int repeats, String vector) throws IOException {
        OnnxModel model = convert(tiny);

        float[] found =
                model.run(List.of(model.tokenIds((text + " ").repeat(repeats)))).getFirst();

        assertThat(found).containsExactly(numbers(vector), within(0.01f));
    }

    @ParameterizedTest
    @EnumSource
    void vectorDoesNotDependOnItsBatch(TinyModel tiny) throws IOException {
        OnnxModel model = convert(tiny);
        var encoder = new OnnxSentenceEncoder(SentenceEncoder.Kind.MULTILINGUAL, "tiny", TinyModel.WIDTH, () -> model);
        List<String> sentences = List.of("on", "off", "an", "Licht", "", "lights on Licht aus");

        float[][] together = encoder.encodeAll(sentences);

        for (int i = 0; i < together.length; i++) {
            assertThat(together[i]).containsExactly(encoder.encode(sentences.get(i)), within(1e-4f));
        }
    }

    /** The file has only the first dimensions of each vector. */
    @ParameterizedTest
    @CsvFileSource(resources = "real-vectors.tsv", delimiter = '\t')
    void realModelComputesWhatTheReferenceDoes(String name, String text, String ids, String start) {
        String pulled = System.getenv("ANTIPHON_TEST_MODEL_FOLDER");
        assumeTrue(pulled != null, "Set ANTIPHON_TEST_MODEL_FOLDER to a folder of pulled models to run this test.");
        OnnxModel model = OnnxModel.load(
                InstalledModel.in(Path.of(pulled), SentenceModel.named(name).orElseThrow()));
        float[] expected = numbers(start);

        float[] found = model.run(List.of(model.tokenIds(text))).getFirst();

        assertThat(Arrays.toString(model.tokenIds(text))).isEqualTo(ids);
        assertThat(Arrays.copyOf(found, expected.length)).containsExactly(expected, within(0.015f));
    }

    private OnnxModel convert(TinyModel tiny) throws IOException {
        tiny.publishIn(folder);
        var converted = new InstalledModel(folder.resolve("converted"));
        converted.convertFrom(folder);
        return OnnxModel.load(converted);
    }

    private static float[] numbers(String text) {
        String[] parts = text.split(" ", -1);
        float[] numbers = new float[parts.length];
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = Float.parseFloat(parts[i]);
        }
        return numbers;
    }
}
