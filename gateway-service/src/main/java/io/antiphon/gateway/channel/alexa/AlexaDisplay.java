package io.antiphon.gateway.channel.alexa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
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

/** Alexa reads choices out, and has one card in its app. A device with APL also shows the choices, to be touched. */
final class AlexaDisplay {

    private static final Display DISPLAY = Display.of(Part.CARD, Part.AUDIO);
    private static final String RENDER = "Alexa.Presentation.APL.RenderDocument";
    private static final String TOKEN = "antiphon.choices";
    private static final JsonNode DOCUMENT =
            JsonMapper.shared().readTree(AlexaDisplay.class.getResourceAsStream("choices.apl.json"));

    private AlexaDisplay() {}

    static Reply fit(Reply reply, Device device) {
        Reply fitted = withOneCard(DISPLAY.fit(reply));
        boolean drawsItsOwn = reply.all(Attachment.Directive.class).stream()
                .anyMatch(directive -> directive.type().equals(RENDER));
        List<Choices> choices = reply.all(Choices.class);
        return choices.isEmpty() || drawsItsOwn || !device.can(Device.Ability.APL)
                ? fitted
                : fitted.with(drawn(choices.getLast()));
    }

    static Input withTouchAsChoice(Input input) {
        return input instanceof Input.Event(String name, ObjectNode payload)
                        && name.equals("Alexa.Presentation.APL.UserEvent")
                        && Fields.text(payload.path("token")).equals(TOKEN)
                ? new Input.Event(
                        Choices.SELECTED,
                        Fields.object()
                                .put(
                                        "key",
                                        URLDecoder.decode(
                                                Fields.text(payload.at("/arguments/0"))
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

    private static Attachment drawn(Choices choices) {
        ObjectNode directive =
                Fields.object().put("type", RENDER).put("token", TOKEN).set("document", DOCUMENT);
        ArrayNode items = directive
                .putObject("datasources")
                .putObject("choices")
                .put("title", literal(choices.title()))
                .put("pictured", choices.style() == Choices.Style.CAROUSEL)
                .putArray("items");
        for (Choices.Item item : choices.items()) {
            ObjectNode json = items.addObject()
                    .put("primaryText", literal(item.title()))
                    .put("secondaryText", literal(item.text()));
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

    /** APL reads tags in text, and evaluates what is in <code>${…}</code> or starts with @. */
    private static String literal(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8").replace("{", "&#123;").replace("@", "&#64;");
    }
}
