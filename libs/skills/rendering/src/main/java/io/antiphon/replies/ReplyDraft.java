package io.antiphon.replies;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.speechmarkdown.SpeechVoice;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Builds the reply of one turn from views and other replies. Messages and attachments are appended in order. For the
 * reprompt, and for whether to keep listening, the last value that was set is used.
 */
public final class ReplyDraft {

    private static final Pattern QUESTION = Pattern.compile("[?？؟][\\s\\p{Pf}\"')]*$");
    private static final String DEFAULT_VOICE = "default";

    private final ReplyViewCatalog views;
    private final ReplyRenderingContext audience;
    private final ReplyViewHistory history;
    private final ReplyViewRenderer renderer;
    private final List<Attachment> attachments = new ArrayList<>();
    private @Nullable Speech speech;
    private @Nullable Speech last;
    private @Nullable Speech reprompt;
    private Reply.@Nullable Next next;

    public ReplyDraft(ReplyViewCatalog views, ReplyRenderingContext audience, ReplyViewHistory history) {
        this.views = views;
        this.audience = audience;
        this.history = history;
        this.renderer = new ReplyViewRenderer(views, audience, history);
    }

    public boolean has(String view, TemplateVariables variables) {
        return renderer.has(view, variables);
    }

    /**
     * Renders a view and appends it to the reply.
     *
     * @throws TemplateException if the view does not exist or cannot be rendered
     */
    public void add(String view, TemplateVariables variables) {
        ReplyViewRenderer.RenderedView renderedView = renderer.render(view, variables, 0);
        renderedView.extras().forEach((name, jsonTemplate) -> {
            JsonNode value = renderer.renderExtra(jsonTemplate, renderedView.at());
            switch (name) {
                case "listen" -> next = TemplateValues.isTrue(value) ? Reply.Next.LISTEN : Reply.Next.END;
                case "voice" -> history.useVoice(TemplateValues.text(value));
                default ->
                    ReplyViewAttachmentReader.attachment(name, value, audience).ifPresent(attachments::add);
            }
        });
        append(speech(renderedView.message(), view));
        if (renderedView.reprompt() != null) {
            reprompt = speech(renderedView.reprompt(), view);
        }
    }

    /** Appends a reply that was built without views. */
    public void add(Reply reply) {
        if (reply.speech() != null) {
            append(reply.speech());
        }
        reprompt = reply.reprompt() != null ? reply.reprompt() : reprompt;
        next = reply.next();
        attachments.addAll(reply.attachments());
    }

    public void add(Attachment attachment) {
        attachments.add(attachment);
    }

    public void end() {
        next = Reply.Next.END;
    }

    /** Returns a view's message as plain text, without adding it to the reply. */
    public String text(String view, TemplateVariables variables) {
        return renderer.render(view, variables, 0).message().displayText().strip();
    }

    /**
     * Returns whether the reply so far gives the user nothing to respond to: it has no question, reprompt or audio,
     * does not delegate the turn, and does not say whether to listen.
     */
    public boolean asksNothing() {
        return next == null
                && reprompt == null
                && !endsInAQuestion()
                && !delegatesTurn()
                && attachments.stream().noneMatch(Attachment.Audio.class::isInstance);
    }

    /**
     * Builds the reply. If there is no reprompt, a closing question is used as the reprompt.
     *
     * @param byDefault whether to listen or to end, if no view or reply has set that
     */
    public Reply toReply(Reply.Next byDefault) {
        boolean plays = attachments.stream().anyMatch(Attachment.Audio.class::isInstance);
        Reply.Next outcome = next != null ? next : plays ? Reply.Next.END : byDefault;
        boolean listens = outcome == Reply.Next.LISTEN;
        return new Reply(speech, !listens ? null : reprompt != null ? reprompt : question(), outcome, attachments);
    }

    /**
     * Returns the last sentence if it is a question. Speech with markup cannot be split, so in that case the whole last
     * message is returned.
     */
    private @Nullable Speech question() {
        if (last == null || !endsInAQuestion()) {
            return null;
        }
        BreakIterator sentences = BreakIterator.getSentenceInstance(audience.locale());
        sentences.setText(last.text());
        return last.ssml() != null
                ? last
                : Speech.plain(
                        last.text().substring(sentences.preceding(last.text().length())));
    }

    private boolean delegatesTurn() {
        return attachments.stream()
                .anyMatch(each -> each instanceof DialogStep || each instanceof Attachment.PermissionRequest);
    }

    private boolean endsInAQuestion() {
        return last != null && QUESTION.matcher(last.text()).find();
    }

    private void append(Speech more) {
        if (!more.text().isEmpty() || more.ssml() != null) {
            speech = speech == null ? more : speech.followedBy(more);
            last = more.text().isEmpty() ? last : more;
        }
    }

    private Speech speech(SpeechMarkdownMessage speechMarkdownMessage, String view) {
        if (speechMarkdownMessage.equals(SpeechMarkdownMessage.NONE)) {
            return Speech.plain("");
        }
        Map<String, SpeechVoice> voices = views.voices(audience.locale(), audience.channel());
        String name = history.voice().isEmpty() ? DEFAULT_VOICE : history.voice();
        if (!name.equals(DEFAULT_VOICE) && !voices.containsKey(name)) {
            throw new TemplateException(
                    "The view '%s' uses the voice '%s', which is not in $voices.".formatted(view, name));
        }
        try {
            return speechMarkdownMessage.toSpeech(
                    ChannelDialects.dialect(audience.channel()), voices, voices.get(name));
        } catch (IllegalArgumentException e) {
            throw new TemplateException("In the view '%s': %s".formatted(view, e.getMessage()));
        }
    }
}
