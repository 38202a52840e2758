package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.List;

/** Turns text into the terms of one grammar. */
record Lexicon(Vocabulary vocabulary, Compounds compounds, Misspellings misspellings, Numeral numeral) {

    /** From this length, a word with one slip is seldom another word. */
    private static final int UNMISTAKABLE = 7;

    List<Term> terms(String text) {
        List<Token> tokens = Tokenizer.split(text);
        List<Term> terms = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isDigits()) {
                boolean opens = !numeral.binds(tokens, i - 1);
                boolean closes = !numeral.binds(tokens, i + 1);
                terms.add(new Term(token, Vocabulary.DIGITS, opens, closes, false));
            } else if (numeral.binds(tokens, i)) {
                terms.add(new Term(token, vocabulary.id(token.text()), false, false, false));
            } else {
                addWord(token, terms);
            }
        }
        return terms;
    }

    private void addWord(Token token, List<Term> terms) {
        int word = vocabulary.id(token.text());
        if (word != Vocabulary.UNKNOWN) {
            terms.add(new Term(token, word, true, true, false));
            return;
        }
        List<Integer> parts = compounds.split(token.text());
        for (int i = 0; i < parts.size(); i++) {
            terms.add(new Term(token, parts.get(i), i == 0, i == parts.size() - 1, false));
        }
        if (parts.isEmpty()) {
            boolean guessed = token.text().length() < UNMISTAKABLE;
            terms.add(new Term(token, misspellings.meant(token.text()), true, true, guessed));
        }
    }
}
