package io.antiphon.sentencemodels.tokenizer;

import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a tokenizer's file as a stream, because a tree of a multilingual vocabulary would take too much memory. */
final class TokenizerJson {
    private TokenizerJson() {}

    /** Moves the parser to the start of the vocabulary, which is an object for WordPiece and an array for Unigram. */
    static JsonToken skipToVocabulary(JsonParser json) {
        json.nextToken();
        skipToProperty(json, "model");
        return skipToProperty(json, "vocab");
    }

    private static JsonToken skipToProperty(JsonParser json, String wanted) {
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken value = json.nextToken();
            if (name.equals(wanted)) {
                return value;
            }
            json.skipChildren();
        }
        throw new IllegalArgumentException("The tokenizer's file has no property '" + wanted + "'.");
    }
}
