package io.antiphon.sentencemodels.tokenizer;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;

/** Splits text into the word pieces that a BERT or MPNet model was trained on, and returns their ids. */
public final class WordPieceTokenizer implements PieceTokenizer {
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
    private static final Pattern TOKEN =
            Pattern.compile("\\p{IsHan}|[\\p{L}\\p{N}&&[^\\p{IsHan}]]++|[\\p{P}\\p{Punct}]");
    private static final String CONTINUATION = "##";
    private static final int LONGEST_PIECE = 20;

    private final Map<String, Integer> vocabulary = new HashMap<>();
    private final String startMarker;
    private final String endMarker;

    /** Reads the vocabulary at which the parser stands. */
    WordPieceTokenizer(JsonParser json) {
        for (String piece = json.nextName(); piece != null; piece = json.nextName()) {
            vocabulary.put(piece, json.nextIntValue(0));
        }
        // MPNet's vocabulary also has BERT's markers, but the model was trained with its own.
        boolean mpnet = vocabulary.containsKey("<s>");
        this.startMarker = mpnet ? "<s>" : "[CLS]";
        this.endMarker = mpnet ? "</s>" : "[SEP]";
    }

    /** Reads a {@code tokenizer.json} in Hugging Face's format. */
    public static WordPieceTokenizer read(byte[] file) {
        try (JsonParser json = JsonMapper.shared().createParser(file)) {
            TokenizerJson.skipToVocabulary(json);
            return new WordPieceTokenizer(json);
        }
    }

    public boolean isWholeWord(String word) {
        return vocabulary.containsKey(word);
    }

    @Override
    public long[] tokenIds(String text, int maxPieces) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        Stream<String> pieces = TOKEN.matcher(plain).results().flatMap(token -> split(token.group()).stream());
        return Stream.of(Stream.of(startMarker), pieces.limit(maxPieces), Stream.of(endMarker))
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
