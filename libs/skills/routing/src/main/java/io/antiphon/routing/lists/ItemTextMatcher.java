package io.antiphon.routing.lists;

import io.antiphon.locales.LanguageFolder;
import java.util.Locale;
import java.util.stream.Stream;

/** Compares the text of a list item with the words by which a user refers to that item. */
record ItemTextMatcher(Locale locale) {

    boolean isSame(String text, String words) {
        return text.strip().equalsIgnoreCase(words.strip());
    }

    /** Ignores a leading article on either side, so that "the eggs" finds "eggs" and "some eggs". */
    boolean isSameWithoutArticle(String text, String words) {
        return isSame(withoutArticle(text.strip()), withoutArticle(words.strip()));
    }

    private String withoutArticle(String text) {
        String articles = LanguageFolder.find(locale)
                .map(folder -> folder.properties("word-lists.properties").get("articles"))
                .orElse("");
        return Stream.of(articles.split(","))
                .map(String::strip)
                .filter(article -> startsWithWord(text, article))
                .map(article -> text.substring(article.length() + 1))
                .findFirst()
                .orElse(text);
    }

    /** An apostrophe also ends a word, as in "l'eau". */
    private static boolean startsWithWord(String text, String word) {
        return !word.isEmpty()
                && text.length() > word.length() + 1
                && text.regionMatches(true, 0, word, 0, word.length())
                && " '’".indexOf(text.charAt(word.length())) >= 0;
    }
}
