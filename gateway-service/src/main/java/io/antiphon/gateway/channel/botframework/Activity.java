package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Input;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.messages.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** An activity that has arrived. */
record Activity(JsonNode json) {

    /** The events by which web clients ask to be greeted. */
    private static final Set<String> JOINING = Set.of("webchat/join", "startConversation");

    private static final Set<String> SPOKEN = Set.of("telephony", "directlinespeech", "cortana");
    private static final Set<String> WORDS_ONLY = Set.of("telephony", "sms");

    /** Stands for the one that a stored reference was made of. */
    static Activity at(ObjectNode reference) {
        return new Activity(
                reference.deepCopy().set("from", reference.path("user")).set("recipient", reference.path("bot")));
    }

    String type() {
        return Fields.required(json, "type");
    }

    String channelId() {
        return Fields.required(json, "channelId");
    }

    String conversationId() {
        return Fields.required(json, "conversation.id");
    }

    Optional<String> id() {
        return Fields.first(json.path("id"));
    }

    /** What its retry has in common with it. A web client may say in two ways that its user has joined, who is greeted once. */
    Optional<String> name() {
        return !type().equals("message")
                        && input().filter(Input.Launch.class::isInstance).isPresent()
                ? Optional.of("joining " + userId())
                : id();
    }

    boolean isOnTeams() {
        return channelId().equals("msteams");
    }

    /** Each of Microsoft's channels has ids of its own. */
    String userId() {
        return channelId() + ":"
                + Fields.first(user().path("id"))
                        .orElseThrow(() -> Refusal.invalid("from.id is required, and must be a string."));
    }

    Locale locale() {
        return Fields.locale(json.path("locale"), entity("clientInfo").path("locale"));
    }

    String timeZone() {
        return Fields.first(json.path("localTimezone"), entity("clientInfo").path("timezone"))
                .orElse("");
    }

    boolean isSpoken() {
        return SPOKEN.contains(channelId());
    }

    boolean hasScreen() {
        return !WORDS_ONLY.contains(channelId())
                && entity("DeviceInfo").path("supportsDisplay").asBoolean(true);
    }

    boolean expectsReplies() {
        return Fields.text(json.path("deliveryMode")).equals("expectReplies");
    }

    /** Empty for one that is no turn, such as a user's typing. */
    Optional<Input> input() {
        return Optional.ofNullable(
                switch (type()) {
                    case "message" -> message();
                    case "conversationUpdate" -> newcomer().isPresent() && !isGroup() ? new Input.Launch() : null;
                    case "endOfConversation" -> new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null);
                    case "event" ->
                        JOINING.contains(Fields.text(json.path("name"))) ? new Input.Launch() : event("Event");
                    case "invoke" -> event("Invoke");
                    default -> null;
                });
    }

    /** What a reply starts from, and what is needed to write to the user later. */
    ObjectNode reference() {
        ObjectNode reference = Fields.object().put("channelId", channelId());
        Fields.first(json.path("serviceUrl")).ifPresent(url -> reference.put("serviceUrl", url));
        reference.set("conversation", json.path("conversation")).set("user", user());
        return json.has("recipient") ? reference.set("bot", json.path("recipient")) : reference;
    }

    boolean isGroup() {
        return json.at("/conversation/isGroup").asBoolean(false);
    }

    private Input message() {
        String text = Fields.text(json.path("text"));
        for (JsonNode mention : entities("mention")
                .filter(each -> isBot(each.path("mentioned")))
                .toList()) {
            text = text.replace(Fields.text(mention.path("text")), "");
        }
        if (isOnTeams()) {
            text = HtmlUtils.htmlUnescape(text).replace('\u00A0', ' ');
        }
        if (!text.isBlank()) {
            return new Input.Text(text.strip());
        }
        if (Fields.text(entity("Intent").path("name")).equals("Microsoft.Launch")) {
            return new Input.Launch();
        }
        return json.hasNonNull("value") ? event("Submit") : new Input.Text("");
    }

    private Input event(String kind) {
        ObjectNode payload = Fields.object().put("name", Fields.text(json.path("name")));
        return new Input.Event(
                Input.Event.OF_A_CHANNEL + kind,
                json.has("value") ? payload.set("value", json.path("value")) : payload);
    }

    private JsonNode user() {
        return newcomer().orElse(json.path("from"));
    }

    private Optional<JsonNode> newcomer() {
        return Fields.each(json.path("membersAdded"))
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
        return Fields.each(json.path("entities"))
                .filter(entity -> Fields.text(entity.path("type")).equalsIgnoreCase(type));
    }
}
