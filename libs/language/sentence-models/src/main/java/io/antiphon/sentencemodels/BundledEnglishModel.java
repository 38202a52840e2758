package io.antiphon.sentencemodels;

import static java.util.Objects.requireNonNull;

import io.antiphon.sentencemodels.tokenizer.WordPieceTokenizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The quantized all-MiniLM-L6-v2 model from the class path. It is loaded when it is first needed. */
public final class BundledEnglishModel {
    private static final int DIMENSIONS = 384;

    private static @Nullable SentenceEncoder encoder;

    private BundledEnglishModel() {}

    /** Whether the word is one of the roughly 20,000 English words and names that the model has as a single piece. */
    public static boolean knows(String word) {
        return LazyTokenizer.INSTANCE.isWholeWord(word);
    }

    static synchronized SentenceEncoder encoder() {
        if (encoder == null) {
            encoder = new OnnxSentenceEncoder(
                    SentenceEncoder.Kind.BUNDLED_ENGLISH,
                    "all-MiniLM-L6-v2",
                    DIMENSIONS,
                    () -> OnnxModel.load(LazyTokenizer.INSTANCE, resource("/all-minilm-l6-v2-q.onnx")));
        }
        return encoder;
    }

    private static final class LazyTokenizer {
        static final WordPieceTokenizer INSTANCE =
                WordPieceTokenizer.read(resource("/all-minilm-l6-v2-q-tokenizer.json"));
    }

    private static byte[] resource(String name) {
        try (InputStream in = requireNonNull(BundledEnglishModel.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
