package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Input;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.messages.ServiceException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads an activity that the Bot Framework has sent. */
record IncomingActivity(JsonNode json) {

    /** Web clients send these events to ask for a greeting. */
    private static final Set<String> JOIN_EVENTS = Set.of("webchat/join", "startConversation");

    private static final Set<String> VOICE_CHANNELS = Set.of("telephony", "directlinespeech", "cortana");
    private static final Set<String> CHANNELS_WITHOUT_SCREEN = Set.of("telephony", "sms");

    /** Rebuilds the addressing fields of an activity from a stored conversation reference. */
    static IncomingActivity fromReference(ObjectNode reference) {
        return new IncomingActivity(
                reference.deepCopy().set("from", reference.path("user")).set("recipient", reference.path("bot")));
    }

    String type() {
        return ChannelJsonFields.requiredText(json, "type");
    }

    String channelId() {
        return ChannelJsonFields.requiredText(json, "channelId");
    }

    String conversationId() {
        return ChannelJsonFields.requiredText(json, "conversation.id");
    }

    Optional<String> id() {
        return ChannelJsonFields.firstText(json.path("id"));
    }

    /**
     * Returns an id that stays the same when the activity is retried. A web client may report in two ways that its user
     * has joined. Both get the same id, so that the user is greeted once.
     */
    Optional<String> retryId() {
        return !type().equals("message")
                        && input().filter(Input.Launch.class::isInstance).isPresent()
                ? Optional.of("joining " + userId())
                : id();
    }

    boolean isOnTeams() {
        return channelId().equals("msteams");
    }

    /** Each of Microsoft's channels has its own user ids, so the channel's id is used as a prefix. */
    String userId() {
        return channelId() + ":"
                + ChannelJsonFields.firstText(user().path("id"))
                        .orElseThrow(() -> ServiceException.invalid("from.id is required, and must be a string."));
    }

    Locale locale() {
        return ChannelJsonFields.firstLocale(
                json.path("locale"), entity("clientInfo").path("locale"));
    }

    String timeZone() {
        return ChannelJsonFields.firstText(
                        json.path("localTimezone"), entity("clientInfo").path("timezone"))
                .orElse("");
    }

    boolean isSpoken() {
        return VOICE_CHANNELS.contains(channelId());
    }

    boolean hasScreen() {
        return !CHANNELS_WITHOUT_SCREEN.contains(channelId())
                && entity("DeviceInfo").path("supportsDisplay").asBoolean(true);
    }

    boolean expectsReplies() {
        return ChannelJsonFields.text(json.path("deliveryMode")).equals("expectReplies");
    }

    /** Returns nothing for an activity that is not a turn, such as a typing indicator. */
    Optional<Input> input() {
        return Optional.ofNullable(
                switch (type()) {
                    case "message" -> message();
                    case "conversationUpdate" -> addedMember().isPresent() && !isGroup() ? new Input.Launch() : null;
                    case "endOfConversation" -> new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null);
                    case "event" ->
                        JOIN_EVENTS.contains(ChannelJsonFields.text(json.path("name")))
                                ? new Input.Launch()
                                : event("Event");
                    case "invoke" -> event("Invoke");
                    default -> null;
                });
    }

    /** Returns the addressing fields that a reply needs. They are also stored to push messages to the user later. */
    ObjectNode conversationReference() {
        ObjectNode reference = ChannelJsonFields.newObject().put("channelId", channelId());
        ChannelJsonFields.firstText(json.path("serviceUrl")).ifPresent(url -> reference.put("serviceUrl", url));
        reference.set("conversation", json.path("conversation")).set("user", user());
        return json.has("recipient") ? reference.set("bot", json.path("recipient")) : reference;
    }

    boolean isGroup() {
        return json.at("/conversation/isGroup").asBoolean(false);
    }

    private Input message() {
        String text = ChannelJsonFields.text(json.path("text"));
        for (JsonNode mention : entities("mention")
                .filter(each -> isBot(each.path("mentioned")))
                .toList()) {
            text = text.replace(ChannelJsonFields.text(mention.path("text")), "");
        }
        if (isOnTeams()) {
            text = HtmlUtils.htmlUnescape(text).replace('\u00A0', ' ');
        }
        if (!text.isBlank()) {
            return new Input.Text(text.strip());
        }
        if (ChannelJsonFields.text(entity("Intent").path("name")).equals("Microsoft.Launch")) {
            return new Input.Launch();
        }
        return json.hasNonNull("value") ? event("Submit") : new Input.Text("");
    }

    private Input event(String kind) {
        ObjectNode payload = ChannelJsonFields.newObject().put("name", ChannelJsonFields.text(json.path("name")));
        return new Input.Event(
                Input.Event.OF_A_CHANNEL + kind,
                json.has("value") ? payload.set("value", json.path("value")) : payload);
    }

    private JsonNode user() {
        return addedMember().orElse(json.path("from"));
    }

    private Optional<JsonNode> addedMember() {
        return ChannelJsonFields.elements(json.path("membersAdded"))
                .filter(member -> !isBot(member))
                .findFirst();
    }

    private boolean isBot(JsonNode account) {
        return account.path("id").equals(json.at("/recipient/id"));
    }

    private JsonNode entity(String type) {
        return entities(type).findFirst().orElse(MissingNode.getInstance());
    }

    private Stream<JsonNode> entities(String type) {
        return ChannelJsonFields.elements(json.path("entities"))
                .filter(entity -> ChannelJsonFields.text(entity.path("type")).equalsIgnoreCase(type));
    }
}
