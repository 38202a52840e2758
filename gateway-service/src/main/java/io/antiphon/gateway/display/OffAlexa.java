package io.antiphon.gateway.display;

import io.antiphon.alexa.ConsentTexts;
import io.antiphon.alexa.Directives;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a skill wrote for Alexa into terms that other platforms have. */
final class OffAlexa {

    private static final Pattern TAG = Pattern.compile("<(/?)([\\w:.-]++)(?:\"[^\"]*+\"|'[^']*+'|[^'\">])*+>");

    /** Amazon's own tags, its sound library and speechcons, and its voices, whose names have no language in them. */
    private static final Pattern AMAZONS = Pattern.compile(
            "(?s)<((amazon|alexa):|w\\s|audio\\s.*soundbank:|say-as\\s.*interjection|voice\\s+name\\s*=\\s*[\"']\\p{L}+[\"']).*");

    private static final Pattern WEB = Pattern.compile("(?i)https?://\\S+");

    private OffAlexa() {}

    static Reply reply(Reply reply, Locale locale) {
        var texts = new ConsentTexts(locale);
        return new Reply(
                reply.speech() == null ? null : speech(reply.speech()),
                reply.reprompt() == null ? null : speech(reply.reprompt()),
                reply.next(),
                reply.attachments().stream()
                        .flatMap(each -> attachment(each, texts).stream())
                        .filter(OffAlexa::leadsToTheWeb)
                        .toList());
    }

    private static Optional<Attachment> attachment(Attachment attachment, ConsentTexts texts) {
        return switch (attachment) {
            case Attachment.PermissionCard card ->
                Optional.ofNullable(card.url()).map(url -> new Attachment.Link(texts.text("allow"), url));
            case Attachment.AccountLinkCard card ->
                Optional.ofNullable(card.url()).map(url -> new Attachment.Link(texts.text("signIn"), url));
            case Attachment.Directive directive ->
                Directives.playedBy(directive).map(Attachment.class::cast);
            case Choices choices ->
                Optional.of(new Choices(
                        choices.style(),
                        choices.title(),
                        choices.items().stream()
                                .map(item -> item.url() == null
                                                || WEB.matcher(item.url()).matches()
                                        ? item
                                        : new Choices.Item(
                                                item.key(),
                                                item.title(),
                                                item.text(),
                                                item.imageUrl(),
                                                null,
                                                item.synonyms()))
                                .toList()));
            default -> Optional.of(attachment);
        };
    }

    /** A link is clicked, so it must not be one that runs a script. */
    private static boolean leadsToTheWeb(Attachment attachment) {
        return switch (attachment) {
            case Attachment.Link link ->
                WEB.matcher(link.url()).matches() || link.url().matches("(?i)(tel|mailto):\\S+");
            case Attachment.Audio audio -> WEB.matcher(audio.url()).matches();
            default -> true;
        };
    }

    /** Takes the tags out, and leaves the words that they hold. */
    static Speech speech(Speech speech) {
        if (speech.ssml() == null) {
            return speech;
        }
        var dropped = new ArrayDeque<Boolean>();
        return new Speech(speech.text(), TAG.matcher(speech.ssml()).replaceAll(tag -> {
            boolean closes = !tag.group(1).isEmpty();
            boolean drop = closes
                    ? !dropped.isEmpty() && dropped.pop()
                    : AMAZONS.matcher(tag.group()).matches();
            if (!closes && !tag.group().endsWith("/>")) {
                dropped.push(drop);
            }
            return drop ? "" : Matcher.quoteReplacement(tag.group());
        }));
    }
}
