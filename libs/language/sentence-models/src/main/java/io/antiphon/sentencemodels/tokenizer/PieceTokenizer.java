package io.antiphon.sentencemodels.tokenizer;

import java.nio.file.Path;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Splits text into the pieces of a model's vocabulary. */
public sealed interface PieceTokenizer permits UnigramTokenizer, WordPieceTokenizer {
    /**
     * Returns the ids of at most {@code maxPieces} pieces, between the markers for the start and the end of a sentence.
     */
    long[] tokenIds(String text, int maxPieces);

    /** Reads a {@code tokenizer.json} in Hugging Face's format. */
    static PieceTokenizer read(Path file) {
        try (JsonParser json = JsonMapper.shared().createParser(file)) {
            return TokenizerJson.skipToVocabulary(json) == JsonToken.START_ARRAY
                    ? new UnigramTokenizer(json)
                    : new WordPieceTokenizer(json);
        }
    }
}
