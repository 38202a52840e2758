package io.antiphon.speechmarkdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Writes speech tokens as plain text. A pause, a sound or a sentence boundary becomes one space. */
final class PlainTextWriter {

    private static final Set<String> BETWEEN_WORDS = Set.of("audio", "break", "media", "p", "s");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private int captions;
    private boolean afterMarkup;
    private boolean betweenWords;

    private PlainTextWriter() {}

    static String write(List<SpeechToken> tokens) {
        PlainTextWriter writer = new PlainTextWriter();
        for (SpeechToken token : tokens) {
            switch (token) {
                case SpeechToken.Text text -> writer.text(text.text());
                case SpeechToken.Tag tag -> writer.enter(tag.name());
                case SpeechToken.Span span -> writer.enter("");
                case SpeechToken.End end -> writer.crossTagBoundary(writer.open.pop(), -1);
            }
        }
        return writer.out.toString();
    }

    private void enter(String tag) {
        open.push(tag);
        crossTagBoundary(tag, 1);
    }

    private void crossTagBoundary(String tag, int direction) {
        captions += tag.equals("desc") ? direction : 0;
        betweenWords |= BETWEEN_WORDS.contains(tag);
        afterMarkup = true;
    }

    private void text(String text) {
        if (captions > 0 || text.isEmpty()) {
            return;
        }
        boolean spaced = out.isEmpty() || Character.isWhitespace(out.charAt(out.length() - 1));
        if (betweenWords && !spaced && Character.isLetterOrDigit(text.codePointAt(0))) {
            out.append(' ');
        }
        out.append(text, afterMarkup && spaced && text.startsWith(" ") ? 1 : 0, text.length());
        afterMarkup = false;
        betweenWords = false;
    }
}
