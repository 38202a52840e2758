package io.antiphon.gateway.display;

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
 * What a channel can show to one user. Whatever else a reply has becomes something that it can show or say.
 *
 * @param visuals how many cards, lists, tables, links and recordings one reply may have in all
 * @param choices how many items a list may have
 * @param quickReplies how many it may offer, and how long each may be
 */
public record DisplayCapabilities(Set<Part> parts, int visuals, Range choices, QuickReplies quickReplies) {

    public enum Part {
        /** Words on a screen, which may differ from the spoken ones. */
        TEXT,
        CARD,
        CHOICES,
        TABLE,
        LINK,
        AUDIO
    }

    public record Range(int least, int most) {}

    public record QuickReplies(int most, int length) {}

    /** With no limits, and no quick replies. */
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

    public DisplayCapabilities withChoices(int least, int most) {
        return new DisplayCapabilities(parts, visuals, new Range(least, most), quickReplies);
    }

    public DisplayCapabilities withQuickReplies(int most, int length) {
        return new DisplayCapabilities(parts, visuals, choices, new QuickReplies(most, length));
    }

    public boolean shows(Part part) {
        return parts.contains(part);
    }

    /** For a channel other than Alexa: the reply with only what can be shown, and without Amazon's own directives and markup. */
    public Reply adapt(TurnResult result) {
        return new ReplyAdapter(this).adapt(AlexaContentConverter.convertReply(result.reply(), result.locale()));
    }

    /** Whoever holds a link for consent or signing in can use it for the user, so a group is told to ask in private instead. */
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

    /** Words alone, without Amazon's own markup. */
    public static Speech withoutAlexaMarkup(Speech speech) {
        return AlexaContentConverter.convertSpeech(speech);
    }

    /** For Alexa. */
    public Reply adapt(Reply reply) {
        return new ReplyAdapter(this).adapt(reply);
    }
}
