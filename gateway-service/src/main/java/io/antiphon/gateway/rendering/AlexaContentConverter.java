package io.antiphon.gateway.rendering;

import io.antiphon.alexa.AlexaDirectiveMapper;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.locales.ConsentTexts;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the Alexa-specific parts of a reply to forms that other platforms support. */
final class AlexaContentConverter {

    private static final Pattern TAG = Pattern.compile("<(/?)([\\w:.-]++)(?:\"[^\"]*+\"|'[^']*+'|[^'\">])*+>");

    /**
     * Matches Amazon's own tags, its sound library, its speechcons, and its voices, whose names contain no language
     * code.
     */
    private static final Pattern AMAZON_TAG = Pattern.compile(
            "(?s)<((amazon|alexa):|w\\s|audio\\s.*soundbank:|say-as\\s.*interjection|voice\\s+name\\s*=\\s*[\"']\\p{L}+[\"']).*");

    private static final Pattern WEB_URL = Pattern.compile("(?i)https?://\\S+");

    private AlexaContentConverter() {}

    static Reply convertReply(Reply reply, Locale locale) {
        var texts = new ConsentTexts(locale);
        return new Reply(
                reply.speech() == null ? null : convertSpeech(reply.speech()),
                reply.reprompt() == null ? null : convertSpeech(reply.reprompt()),
                reply.next(),
                reply.attachments().stream()
                        .flatMap(each -> convertAttachment(each, texts).stream())
                        .filter(AlexaContentConverter::hasSafeUrl)
                        .toList());
    }

    private static Optional<Attachment> convertAttachment(Attachment attachment, ConsentTexts texts) {
        return switch (attachment) {
            case Attachment.PermissionCard card ->
                Optional.ofNullable(card.url()).map(url -> new Attachment.Link(texts.text("allow"), url));
            case Attachment.AccountLinkCard card ->
                Optional.ofNullable(card.url()).map(url -> new Attachment.Link(texts.text("signIn"), url));
            case Attachment.Directive directive ->
                AlexaDirectiveMapper.audioPlayedBy(directive).map(Attachment.class::cast);
            case Choices choices ->
                Optional.of(new Choices(
                        choices.style(),
                        choices.title(),
                        choices.items().stream()
                                .map(item -> item.url() == null
                                                || WEB_URL.matcher(item.url()).matches()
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

    /** Users click links, so a URL that could run a script is dropped. */
    private static boolean hasSafeUrl(Attachment attachment) {
        return switch (attachment) {
            case Attachment.Link link ->
                WEB_URL.matcher(link.url()).matches() || link.url().matches("(?i)(tel|mailto):\\S+");
            case Attachment.Audio audio -> WEB_URL.matcher(audio.url()).matches();
            default -> true;
        };
    }

    /** Removes Amazon's tags and keeps the text inside them. */
    static Speech convertSpeech(Speech speech) {
        if (speech.ssml() == null) {
            return speech;
        }
        var dropped = new ArrayDeque<Boolean>();
        return new Speech(speech.text(), TAG.matcher(speech.ssml()).replaceAll(tag -> {
            boolean closes = !tag.group(1).isEmpty();
            boolean drop = closes
                    ? !dropped.isEmpty() && dropped.pop()
                    : AMAZON_TAG.matcher(tag.group()).matches();
            if (!closes && !tag.group().endsWith("/>")) {
                dropped.push(drop);
            }
            return drop ? "" : Matcher.quoteReplacement(tag.group());
        }));
    }
}
