package io.antiphon.speechmarkdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes speech tokens as one SSML document. */
final class SsmlWriter {

    private static final Set<String> MAY_BE_EMPTY = Set.of("audio", "break", "mark");

    /** The tags that were written for one open token, innermost first, and the content that is allowed inside them. */
    private record Level(List<String> tags, int contentStart, boolean onlyText, boolean muted) {}

    private final SsmlDialect dialect;
    private final VoiceResolver voices;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(List.of(), 0, false, false)));

    SsmlWriter(SsmlDialect dialect, VoiceResolver voices) {
        this.dialect = dialect;
        this.voices = voices;
    }

    String write(List<SpeechToken> tokens, @Nullable SpeechVoice base) {
        open(base == null ? List.of() : new ModifierTagMapper(dialect, voices).toTags(base));
        for (int i = 0; i < tokens.size(); i++) {
            switch (tokens.get(i)) {
                case SpeechToken.Text text ->
                    out.append(levels.element().muted() ? "" : XmlEntities.escape(text.text()));
                case SpeechToken.Tag tag -> open(List.of(tag));
                case SpeechToken.Span span ->
                    open(new ModifierTagMapper(dialect, voices)
                            .toTags(
                                    span.modifiers(),
                                    tokens.get(i + 1) instanceof SpeechToken.Text first ? first.text() : ""));
                case SpeechToken.End end -> close();
            }
        }
        close();
        return root(base) + out.toString().strip() + "</speak>";
    }

    private String root(@Nullable SpeechVoice base) {
        if (dialect != SsmlDialect.STANDARD) {
            return "<speak>";
        }
        SpeechToken.Tag speak =
                SpeechToken.Tag.of("speak", "version", "1.0").with("xmlns", "http://www.w3.org/2001/10/synthesis");
        return startTag(base == null || base.lang() == null ? speak : speak.with("xml:lang", base.lang()));
    }

    private void open(List<SpeechToken.Tag> tags) {
        boolean onlyText = levels.element().onlyText();
        boolean muted = levels.element().muted();
        List<String> written = new ArrayList<>();
        for (SpeechToken.Tag wanted : tags) {
            Optional<SpeechToken.Tag> tag =
                    onlyText || muted ? Optional.empty() : SsmlDialectRules.adapt(wanted, dialect);
            if (tag.isPresent()) {
                out.append(startTag(tag.get()));
                written.addFirst(tag.get().name());
                onlyText = SsmlDialectRules.holdsOnlyText(tag.get().name(), dialect);
            } else if (wanted.name().equals("desc")) {
                muted = true;
            }
        }
        levels.push(new Level(written, out.length(), onlyText, muted));
    }

    private void close() {
        Level level = levels.pop();
        for (String tag : level.tags()) {
            if (out.length() == level.contentStart() && MAY_BE_EMPTY.contains(tag)) {
                out.insert(out.length() - 1, '/');
            } else {
                out.append("</").append(tag).append('>');
            }
        }
    }

    private static String startTag(SpeechToken.Tag tag) {
        StringBuilder start = new StringBuilder("<").append(tag.name());
        tag.attributes()
                .forEach((name, value) ->
                        start.append(" %s=\"%s\"".formatted(name, XmlEntities.escapeAttribute(value))));
        return start.append('>').toString();
    }
}
