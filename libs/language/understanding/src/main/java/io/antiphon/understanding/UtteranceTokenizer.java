package io.antiphon.understanding;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into words, and normalizes their case, accents and small numbers so that they can be compared. */
final class UtteranceTokenizer {
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ーｰ";

    /** An apostrophe ends a word, so that "Sam's" contains "Sam" and "l'eau" contains "eau". "Don't" stays one word. */
    private static final Pattern WORD = Pattern.compile("[" + UNSPACED + "][\\u3099\\u309a\\uff9e\\uff9f]?|\\p{N}++|&|"
            + "[\\p{L}&&[^" + UNSPACED + "]][\\p{L}\\p{M}&&[^" + UNSPACED + "]]*+(?:['’][tT]\\b)?");

    private static final Pattern WORD_OR_EMOJI = Pattern.compile(WORD.pattern() + "|(?=\\p{So})\\X");

    private static final Pattern IGNORED = Pattern.compile("[\\u0300-\\u036f'’]");

    private final Map<String, String> letters;
    private final Map<String, String> symbols = new HashMap<>();

    /**
     * Creates the tokenizer for one language.
     *
     * @param letters the replacements for certain letters, such as "ss" for "ß"
     * @param and the word that "&amp;" stands for
     */
    UtteranceTokenizer(Locale language, Map<String, String> letters, String and) {
        this.letters = letters;
        symbols.put("&", normalize(and));
        // Alexa's samples spell numbers out, but people type digits.
        var spellOut = new RuleBasedNumberFormat(language, RuleBasedNumberFormat.SPELLOUT);
        for (int number = 0; number < 100; number++) {
            symbols.put(
                    Integer.toString(number), normalize(spellOut.format(number).replaceAll("[^\\p{L}\\p{M}\\p{Nl}]", "")));
        }
    }

    TokenizedUtterance split(String text) {
        return split(text, WORD);
    }

    /** Like {@link #split(String)}, but an emoji is a word too. */
    TokenizedUtterance splitWithEmoji(String text) {
        return split(text, WORD_OR_EMOJI);
    }

    private TokenizedUtterance split(String text, Pattern pattern) {
        var words = new ArrayList<UtteranceWord>();
        for (Matcher word = pattern.matcher(text); word.find(); ) {
            String form = normalize(word.group());
            if (!form.isEmpty()) {
                words.add(new UtteranceWord(symbols.getOrDefault(form, form), word.start(), word.end(), false));
            }
        }
        return new TokenizedUtterance(text, words);
    }

    private String normalize(String word) {
        String form = Normalizer.isNormalized(word, Normalizer.Form.NFKD)
                ? word
                : Normalizer.normalize(word, Normalizer.Form.NFKD);
        form = IGNORED.matcher(form.toLowerCase(Locale.ROOT)).replaceAll("");
        for (Map.Entry<String, String> letter : letters.entrySet()) {
            form = form.replace(letter.getKey(), letter.getValue());
        }
        return form;
    }
}
