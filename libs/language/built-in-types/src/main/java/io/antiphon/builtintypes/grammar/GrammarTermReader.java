package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.List;

/**
 * Converts text to the terms of one grammar. It tokenizes the text, splits compound words and corrects misspellings.
 */
public record GrammarTermReader(
        GrammarVocabulary vocabulary,
        CompoundWordSplitter compounds,
        MisspellingIndex misspellings,
        WrittenNumberPattern numeral) {

    /** From this length on, a word with one typing error is seldom another real word. */
    private static final int MIN_LENGTH_FOR_SURE_CORRECTION = 7;

    public List<GrammarTerm> read(String text) {
        List<TextToken> tokens = TextTokenizer.tokenize(text);
        List<GrammarTerm> terms = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            TextToken token = tokens.get(i);
            if (token.isDigits()) {
                boolean opens = !numeral.joinsDigits(tokens, i - 1) && !WrittenFractions.continuesAt(tokens, i);
                boolean closes = !numeral.joinsDigits(tokens, i + 1) && !WrittenFractions.continuesAt(tokens, i + 1);
                terms.add(new GrammarTerm(token, GrammarVocabulary.DIGITS, opens, closes, false));
            } else if (numeral.joinsDigits(tokens, i) || WrittenFractions.continuesAt(tokens, i)) {
                terms.add(new GrammarTerm(token, vocabulary.id(token.text()), false, false, false));
            } else {
                addWord(token, terms);
            }
        }
        return terms;
    }

    private void addWord(TextToken token, List<GrammarTerm> terms) {
        int word = vocabulary.id(token.text());
        if (word != GrammarVocabulary.UNKNOWN) {
            terms.add(new GrammarTerm(token, word, true, true, false));
            return;
        }
        List<Integer> parts = compounds.split(token.text());
        for (int i = 0; i < parts.size(); i++) {
            terms.add(new GrammarTerm(token, parts.get(i), i == 0, i == parts.size() - 1, false));
        }
        if (parts.isEmpty()) {
            boolean guessed = token.text().length() < MIN_LENGTH_FOR_SURE_CORRECTION;
            terms.add(new GrammarTerm(token, misspellings.intendedWord(token.text()), true, true, guessed));
        }
    }
}
