package io.antiphon.sentencemodels.tokenizer;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * SentencePiece's Unigram tokenizer, with the special pieces of XLM-RoBERTa. Each piece has a log probability, and a
 * word is split into the most probable sequence of pieces.
 */
final class UnigramTokenizer implements PieceTokenizer {
    private static final int START = 0;
    private static final int END = 2;
    private static final int UNKNOWN = 3;

    /** The amount by which an unknown character is less probable than the rarest piece. */
    private static final double UNKNOWN_PENALTY = 10;

    private static final String WORD_START = "▁";
    private static final Pattern WORD = Pattern.compile("[^\\p{Z}\\p{Cc}\\u200b-\\u200f\\ufeff\\ufffd▁]+");

    private final Map<String, Integer> ids = new HashMap<>();
    private final double[] scores;
    private final int longestPiece;

    /** Reads the vocabulary at which the parser stands: an array of pairs of a piece and its score. */
    UnigramTokenizer(JsonParser json) {
        DoubleStream.Builder read = DoubleStream.builder();
        for (int id = 0; json.nextToken() == JsonToken.START_ARRAY; id++) {
            String piece = json.nextStringValue();
            json.nextToken();
            read.add(json.getDoubleValue());
            json.nextToken();
            // A user who types a marker such as "</s>" means those characters.
            if (id > UNKNOWN) {
                ids.put(piece, id);
            }
        }
        this.scores = read.build().toArray();
        this.scores[UNKNOWN] = Arrays.stream(scores).min().orElseThrow() - UNKNOWN_PENALTY;
        this.longestPiece = ids.keySet().stream().mapToInt(String::length).max().orElseThrow();
    }

    @Override
    public long[] tokenIds(String text, int maxPieces) {
        LongStream pieces = WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .results()
                .flatMapToLong(word -> split(WORD_START + word.group()));
        return LongStream.concat(LongStream.concat(LongStream.of(START), pieces.limit(maxPieces)), LongStream.of(END))
                .toArray();
    }

    /** The Viterbi algorithm. For each position, it keeps the last piece of the best split that ends there. */
    private LongStream split(String word) {
        double[] best = new double[word.length() + 1];
        Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
        int[] lastPiece = new int[best.length];
        int[] lastStart = new int[best.length];
        for (int start = 0; start < word.length(); start = word.offsetByCodePoints(start, 1)) {
            int next = word.offsetByCodePoints(start, 1);
            for (int end = next; end <= Math.min(word.length(), start + longestPiece); end++) {
                int id = ids.getOrDefault(word.substring(start, end), UNKNOWN);
                if ((id != UNKNOWN || end == next) && best[start] + scores[id] > best[end]) {
                    best[end] = best[start] + scores[id];
                    lastPiece[end] = id;
                    lastStart[end] = start;
                }
            }
        }
        var pieces = new ArrayDeque<Integer>();
        for (int end = word.length(); end > 0; end = lastStart[end]) {
            // A run of unknown characters is one piece.
            if (lastPiece[end] != UNKNOWN || pieces.isEmpty() || pieces.getFirst() != UNKNOWN) {
                pieces.addFirst(lastPiece[end]);
            }
        }
        return pieces.stream().mapToLong(id -> id);
    }
}
