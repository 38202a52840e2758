package io.antiphon.gateway.channel.alexa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Adapts a reply to Alexa, which reads choices aloud and shows one card in its app. A device with APL also shows the
 * choices as items that the user can touch.
 */
final class AlexaReplyAdapter {

    private static final DisplayCapabilities DISPLAY = DisplayCapabilities.of(Part.CARD, Part.AUDIO);
    private static final String RENDER_DOCUMENT = "Alexa.Presentation.APL.RenderDocument";
    private static final String TOKEN = "antiphon.choices";
    private static final JsonNode DOCUMENT =
            JsonMapper.shared().readTree(AlexaReplyAdapter.class.getResourceAsStream("choices.apl.json"));

    private AlexaReplyAdapter() {}

    static Reply adapt(Reply reply, Device device) {
        Reply adapted = withOneCard(DISPLAY.adapt(reply));
        boolean hasOwnApl = reply.all(Attachment.Directive.class).stream()
                .anyMatch(directive -> directive.type().equals(RENDER_DOCUMENT));
        List<Choices> choices = reply.all(Choices.class);
        return choices.isEmpty() || hasOwnApl || !device.can(Device.Ability.APL)
                ? adapted
                : adapted.with(toAplDirective(choices.getLast()));
    }

    static Input withTouchAsChoice(Input input) {
        return input instanceof Input.Event(String name, ObjectNode payload)
                        && name.equals("Alexa.Presentation.APL.UserEvent")
                        && ChannelJsonFields.text(payload.path("token")).equals(TOKEN)
                ? new Input.Event(
                        Choices.SELECTED,
                        ChannelJsonFields.newObject()
                                .put(
                                        "key",
                                        URLDecoder.decode(
                                                ChannelJsonFields.text(payload.at("/arguments/0"))
                                                        .replaceAll("%(?!\\p{XDigit}{2})", ""),
                                                UTF_8)))
                : input;
    }

    private static Reply withOneCard(Reply reply) {
        List<Attachment.Card> cards = reply.all(Attachment.Card.class);
        if (cards.size() < 2) {
            return reply;
        }
        Attachment.Card first = cards.getFirst();
        String text = Stream.concat(
                        Stream.of(first.text()),
                        cards.stream().skip(1).map(card -> (card.title() + "\n" + card.text()).strip()))
                .collect(Collectors.joining("\n\n"));
        return reply.withAttachments(reply.attachments().stream()
                        .filter(each -> !(each instanceof Attachment.Card))
                        .toList())
                .with(new Attachment.Card(first.title(), text.strip(), first.imageUrl()));
    }

    private static Attachment toAplDirective(Choices choices) {
        ObjectNode directive = ChannelJsonFields.newObject()
                .put("type", RENDER_DOCUMENT)
                .put("token", TOKEN)
                .set("document", DOCUMENT);
        ArrayNode items = directive
                .putObject("datasources")
                .putObject("choices")
                .put("title", escapeApl(choices.title()))
                .put("pictured", choices.style() == Choices.Style.CAROUSEL)
                .putArray("items");
        for (Choices.Item item : choices.items()) {
            ObjectNode json = items.addObject()
                    .put("primaryText", escapeApl(item.title()))
                    .put("secondaryText", escapeApl(item.text()));
            if (item.imageUrl() != null) {
                json.put("imageSource", item.imageUrl().replace("{", "%7B"));
            }
            json.putArray("primaryAction")
                    .addObject()
                    .put("type", "SendEvent")
                    .putArray("arguments")
                    .add(URLEncoder.encode(item.key(), UTF_8));
        }
        return new Attachment.Directive(directive);
    }

    /** APL interprets tags in text, and evaluates text that is inside <code>${…}</code> or starts with @. */
    private static String escapeApl(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8").replace("{", "&#123;").replace("@", "&#64;");
    }
}
