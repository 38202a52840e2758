package io.antiphon.gateway.rendering;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.locales.ConsentTexts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes what a channel can show to one user. {@link #adapt} converts the rest of a reply to text or speech.
 *
 * @param visuals the total number of cards, lists, tables, links and recordings that one reply may have
 * @param choices how many items a list may have
 * @param quickReplies how many quick replies a reply may have, and how long each may be
 */
public record DisplayCapabilities(Set<Part> parts, int visuals, Range choices, QuickReplies quickReplies) {

    public enum Part {
        /** Text on a screen, which may differ from the speech. */
        TEXT,
        CARD,
        CHOICES,
        TABLE,
        LINK,
        AUDIO
    }

    public record Range(int min, int max) {}

    public record QuickReplies(int max, int length) {}

    /** Returns capabilities for the given parts, with no limits and no quick replies. */
    public static DisplayCapabilities of(Part... parts) {
        return new DisplayCapabilities(
                Set.of(parts), Integer.MAX_VALUE, new Range(1, Integer.MAX_VALUE), new QuickReplies(0, 0));
    }

    public DisplayCapabilities with(Part part, boolean shown) {
        return new DisplayCapabilities(
                Stream.concat(parts.stream(), Stream.of(part))
                        .filter(each -> each != part || shown)
                        .collect(Collectors.toSet()),
                visuals,
                choices,
                quickReplies);
    }

    public DisplayCapabilities withOneVisual() {
        return new DisplayCapabilities(parts, 1, choices, quickReplies);
    }

    public DisplayCapabilities withChoices(int min, int max) {
        return new DisplayCapabilities(parts, visuals, new Range(min, max), quickReplies);
    }

    public DisplayCapabilities withQuickReplies(int max, int length) {
        return new DisplayCapabilities(parts, visuals, choices, new QuickReplies(max, length));
    }

    public boolean shows(Part part) {
        return parts.contains(part);
    }

    /**
     * Adapts a reply for a channel other than Alexa. The result has only parts that can be shown, and no Alexa
     * directives or markup.
     */
    public Reply adapt(TurnResult result) {
        return new ReplyAdapter(this).adapt(AlexaContentConverter.convertReply(result.reply(), result.locale()));
    }

    /**
     * Anyone who has a consent or sign-in link can use it for the user. In a group, the link is replaced with the
     * advice to ask in private.
     */
    public static TurnResult withoutPrivateLinks(TurnResult result) {
        Reply reply = result.reply();
        List<Attachment> open = reply.attachments().stream()
                .filter(each ->
                        !(each instanceof Attachment.PermissionCard || each instanceof Attachment.AccountLinkCard))
                .toList();
        if (open.size() == reply.attachments().size()) {
            return result;
        }
        Speech advice = Speech.plain(new ConsentTexts(result.locale()).text("private"));
        return result.withReply(reply.withSpeech(
                        reply.speech() == null ? advice : reply.speech().followedBy(advice))
                .withAttachments(open));
    }

    /** Removes Alexa's own SSML tags and keeps their text. */
    public static Speech withoutAlexaMarkup(Speech speech) {
        return AlexaContentConverter.convertSpeech(speech);
    }

    /** Adapts a reply for Alexa, and keeps its directives and markup. */
    public Reply adapt(Reply reply) {
        return new ReplyAdapter(this).adapt(reply);
    }
}
