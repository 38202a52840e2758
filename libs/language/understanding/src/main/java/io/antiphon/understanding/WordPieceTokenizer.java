package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Splits text into the word pieces that a BERT model was trained on, and returns their ids. */
final class WordPieceTokenizer {
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
    private static final Pattern TOKEN =
            Pattern.compile("\\p{IsHan}|[\\p{L}\\p{N}&&[^\\p{IsHan}]]++|[\\p{P}\\p{Punct}]");
    private static final String CONTINUATION = "##";
    private static final int LONGEST_PIECE = 20;

    private final Map<String, Integer> vocabulary = new HashMap<>();

    /** Reads a tokenizer file in Hugging Face's format. */
    WordPieceTokenizer(byte[] tokenizer) {
        JsonMapper.shared()
                .readTree(tokenizer)
                .path("model")
                .path("vocab")
                .forEachEntry((piece, id) -> vocabulary.put(piece, id.asInt()));
    }

    boolean isWholeWord(String word) {
        return vocabulary.containsKey(word);
    }

    /**
     * Returns the ids of at most {@code maxPieces} pieces, between the markers for the start and the end of a sentence.
     */
    long[] tokenIds(String text, int maxPieces) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        Stream<String> pieces = TOKEN.matcher(plain).results().flatMap(token -> split(token.group()).stream());
        return Stream.of(Stream.of("[CLS]"), pieces.limit(maxPieces), Stream.of("[SEP]"))
                .flatMap(part -> part)
                .mapToLong(piece -> requireNonNull(vocabulary.get(piece)))
                .toArray();
    }

    /** Splits a word greedily, always taking the longest piece that matches. */
    private List<String> split(String word) {
        var pieces = new ArrayList<String>();
        int start = 0;
        while (start < word.length()) {
            String prefix = start == 0 ? "" : CONTINUATION;
            int end = Math.min(word.length(), start + LONGEST_PIECE);
            while (end > start && !vocabulary.containsKey(prefix + word.substring(start, end))) {
                end--;
            }
            if (end == start) {
                return List.of("[UNK]");
            }
            pieces.add(prefix + word.substring(start, end));
            start = end;
        }
        return pieces;
    }
}
