package io.antiphon.speechmarkdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the list of speech tokens and keeps them properly nested. A parenthesis or an emphasis marker is first added
 * as text. It becomes the start of a span only when the matching end is found in the same scope.
 */
final class SpeechTokenBuilder {

    private enum Kind {
        ROOT,
        TAG,
        SECTION,
        PARENTHESIS
    }

    /**
     * An open tag, section or parenthesis. {@code start} and the values of {@code markers} are indexes into the token
     * list.
     */
    private record Scope(Kind kind, String name, int start, Map<String, Integer> markers) {}

    private final List<SpeechToken> tokens = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private int lineStart;

    SpeechTokenBuilder() {
        enter(Kind.ROOT, "");
    }

    void text(String text) {
        tokens.add(new SpeechToken.Text(text));
    }

    void newLine() {
        lineStart = tokens.size();
        text("\n");
    }

    void openTag(SpeechToken.Tag tag) {
        enter(Kind.TAG, tag.name());
        tokens.add(tag);
    }

    void closeTag(String name) {
        closeSection();
        Scope scope = scopes.pop();
        if (!scope.name().equals(name)) {
            throw new IllegalArgumentException(
                    scope.kind() == Kind.ROOT
                            ? "The SSML tag </%s> closes nothing. Remove it, or open <%s> before it."
                                    .formatted(name, name)
                            : "The SSML tag <%s> is still open at </%s>. Close it first."
                                    .formatted(scope.name(), name));
        }
        tokens.add(new SpeechToken.End());
    }

    void emptyTag(SpeechToken.Tag tag) {
        openTag(tag);
        closeTag(tag.name());
    }

    void openSection(List<SpeechModifier> modifiers) {
        closeSection();
        enter(Kind.SECTION, "");
        tokens.add(new SpeechToken.Span(modifiers));
    }

    void openParenthesis() {
        enter(Kind.PARENTHESIS, "");
        text("(");
    }

    boolean inParentheses() {
        return scopes.element().kind() == Kind.PARENTHESIS;
    }

    void closeParenthesis() {
        scopes.pop();
        text(")");
    }

    void closeSpan(List<SpeechModifier> modifiers) {
        span(scopes.pop().start(), modifiers);
    }

    void openMarker(String marker) {
        scopes.element().markers().put(marker, tokens.size());
        text(marker);
    }

    /** Closes an emphasis span. Returns false if no such marker is open on this line. */
    boolean closeMarker(String marker, SpeechModifier modifier) {
        Map<String, Integer> markers = scopes.element().markers();
        int start = markers.getOrDefault(marker, -1);
        if (start < lineStart) {
            return false;
        }
        markers.values().removeIf(index -> index >= start);
        span(start, List.of(modifier));
        return true;
    }

    List<SpeechToken> finish() {
        closeSection();
        Scope scope = scopes.element();
        if (scope.kind() == Kind.TAG) {
            throw new IllegalArgumentException("The SSML tag <%s> is never closed. Add </%s>, or end the tag with />."
                    .formatted(scope.name(), scope.name()));
        }
        return List.copyOf(tokens);
    }

    private void span(int start, List<SpeechModifier> modifiers) {
        tokens.set(start, new SpeechToken.Span(modifiers));
        tokens.add(new SpeechToken.End());
    }

    private void enter(Kind kind, String name) {
        scopes.push(new Scope(kind, name, tokens.size(), new HashMap<>()));
    }

    private void closeSection() {
        while (inParentheses()) {
            scopes.pop();
        }
        if (scopes.element().kind() == Kind.SECTION) {
            scopes.pop();
            tokens.add(new SpeechToken.End());
        }
    }
}
