package io.antiphon.understanding;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A text split into normalized words. Methods take a span of words as the index of its first word and the index after
 * its last word.
 */
final class TokenizedUtterance {
    private static final String OPENS_A_VALUE = "([{<#@$€£¥";
    private static final String CLOSES_A_VALUE = ")]}>#+%*/$€£°";
    private static final Pattern SENTENCE_PUNCTUATION_BEFORE =
            Pattern.compile("^(?:[\\s,;:!?¿¡、。，：]|[.\\-–—…]++\\s)++");
    private static final Pattern SENTENCE_PUNCTUATION_AFTER =
            Pattern.compile("(?<![\\s.,;:!?…、。，！？\\-–—])[\\s.,;:!?…、。，！？\\-–—]++$");
    private static final Pattern QUOTATION = Pattern.compile("[\"“„«「『]([^\"“”„«»「」『』]++)[\"”“»」』]");
    private static final int CHARACTERS_TO_A_WORD = 4;

    private final String text;
    private final List<UtteranceWord> words;
    private final String letters;
    private final int[] offsets;

    TokenizedUtterance(String text, List<UtteranceWord> words) {
        this.text = text;
        this.words = words;
        this.offsets = new int[words.size() + 1];
        var joined = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            offsets[i + 1] = joined.append(words.get(i).form()).length();
        }
        this.letters = joined.toString();
    }

    String text() {
        return text;
    }

    /** Returns the text that follows the first {@code index} words. */
    String textFrom(int index) {
        return index == 0 ? text : text.substring(words.get(index - 1).end());
    }

    List<UtteranceWord> words() {
        return words;
    }

    int size() {
        return words.size();
    }

    String form(int index) {
        return words.get(index).form();
    }

    /** Returns one word as the user typed it. */
    String spelling(int index) {
        return text.substring(start(index), end(index));
    }

    /** Returns the position in the text at which a word starts, or the text's length if the index is {@link #size}. */
    int start(int index) {
        return index == size() ? text.length() : words.get(index).start();
    }

    /** Returns the position in the text after a word, or 0 if the index is -1. */
    int end(int index) {
        return index < 0 ? 0 : words.get(index).end();
    }

    /** Whether a word starts with a capital letter, and is not written in capitals only. */
    boolean isCapitalized(int index) {
        String word = spelling(index);
        return Character.isUpperCase(word.charAt(0)) && Character.isLowerCase(word.charAt(word.length() - 1));
    }

    boolean isUnspaced(int index) {
        return words.get(index).isUnspaced();
    }

    List<String> forms(int from, int to) {
        return words.subList(from, to).stream().map(UtteranceWord::form).toList();
    }

    String key() {
        return letters;
    }

    /**
     * Returns the lookup key of a span. The key has no spaces, so "check in", "check-in" and "checkin" have the same
     * key.
     */
    String key(int from, int to) {
        return letters.substring(offsets[from], offsets[to]);
    }

    int letterCount(int from, int to) {
        return offsets[to] - offsets[from];
    }

    /**
     * Returns the number of words in a span. For a script without spaces, the number is estimated from the characters.
     */
    int wordCount(int from, int to) {
        int characters = 0;
        for (int i = from; i < to; i++) {
            characters += words.get(i).isUnspaced() ? 1 : 0;
        }
        return to - from - characters + Math.ceilDiv(characters, CHARACTERS_TO_A_WORD);
    }

    /** Returns a span as the user typed it, with the symbols that belong to it, as in "C++" and "(live)". */
    String typed(int from, int to) {
        int start = words.get(from).start();
        int end = words.get(to - 1).end();
        while (start > 0 && OPENS_A_VALUE.indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        while (end < text.length() && CLOSES_A_VALUE.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return text.substring(start, end);
    }

    /**
     * Returns a span of free text with everything that the user typed between its neighboring words, such as quotes, signs
     * and emoji. Only the punctuation that belongs to the sentence is left out.
     */
    String freeText(int from, int to) {
        String before =
                SENTENCE_PUNCTUATION_BEFORE.matcher(separatorBefore(from)).replaceFirst("");
        String after = SENTENCE_PUNCTUATION_AFTER.matcher(separatorBefore(to)).replaceFirst("");
        boolean isAttached = isJoined(from)
                || (from > 0 && before.equals("-") && separatorBefore(from).equals("-"));
        String value =
                (isAttached ? "" : before) + text.substring(start(from), end(to - 1)) + (isJoined(to) ? "" : after);
        // Quotes around the whole value only mark where it starts and ends.
        Matcher quoted = QUOTATION.matcher(value.strip());
        return (quoted.matches() ? quoted.group(1) : value).strip();
    }

    /** Returns the indexes of the words that stand between quotation marks. */
    BitSet quotedWords() {
        var quoted = new BitSet();
        QUOTATION
                .matcher(text)
                .results()
                .forEach(quotation -> IntStream.range(0, size())
                        .filter(at -> start(at) > quotation.start() && end(at) < quotation.end())
                        .forEach(quoted::set));
        return quoted;
    }

    /** Returns the spaces and punctuation before a word, or after the last word if the index is {@link #size}. */
    String separatorBefore(int index) {
        return text.substring(
                index == 0 ? 0 : words.get(index - 1).end(),
                index == size() ? text.length() : words.get(index).start());
    }

    /** Whether an apostrophe joins a word to the one before it. */
    boolean isJoined(int index) {
        return index > 0
                && index < size()
                && (separatorBefore(index).equals("'") || separatorBefore(index).equals("’"));
    }

    /** Returns a span in the user's spelling, with typos corrected and punctuation removed. */
    String plain(int from, int to) {
        var plain = new StringBuilder();
        for (int i = from; i < to; i++) {
            UtteranceWord word = words.get(i);
            plain.append(i == from ? "" : isJoined(i) ? "'" : " ")
                    .append(word.corrected() ? word.form() : text.substring(word.start(), word.end()));
        }
        return plain.toString().replace('’', '\'');
    }
}
