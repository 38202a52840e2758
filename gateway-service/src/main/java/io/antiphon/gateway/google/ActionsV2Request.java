package io.antiphon.gateway.google;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.messages.dialog.TurnResult;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a request of Actions on Google version 2. It arrives directly, or inside a Dialogflow ES request. */
public record ActionsV2Request(JsonNode json) {

    /** The result of one of Google's health checks, which never reach the skill. */
    public static final TurnResult HEALTH_CHECK_RESULT = TurnResult.of(Reply.say("OK"), Locale.ROOT, null, true);

    private static final String SYSTEM_INTENT_PREFIX = "actions.intent.";
    private static final List<String> VALUE_FIELDS =
            List.of("textValue", "boolValue", "intValue", "floatValue", "datetimeValue", "placeValue", "extension");

    /**
     * Google sends no user ids, so Antiphon keeps an id in the user's storage. A guest's id lasts for one conversation.
     */
    public String storedUserId() {
        return ChannelJsonFields.firstText(
                        storage().map(stored -> stored.path("userId")).orElse(MissingNode.getInstance()),
                        json.at("/user/userId"))
                .orElseGet(this::conversationId);
    }

    public String conversationId() {
        return ChannelJsonFields.requiredText(json, "conversation.conversationId");
    }

    public @Nullable String accessToken() {
        return ChannelJsonFields.firstText(json.at("/user/accessToken")).orElse(null);
    }

    public Device device() {
        var abilities = EnumSet.noneOf(Device.Ability.class);
        if (hasCapability("SCREEN_OUTPUT")) {
            abilities.add(Device.Ability.SCREEN);
        }
        if (hasCapability("MEDIA_RESPONSE_AUDIO")) {
            abilities.add(Device.Ability.AUDIO_PLAYER);
        }
        return new Device(null, abilities);
    }

    boolean hasCapability(String capability) {
        return ChannelJsonFields.elements(json.at("/surface/capabilities"))
                .anyMatch(each -> ChannelJsonFields.text(each.path("name")).equals("actions.capability." + capability));
    }

    public boolean isHealthCheck() {
        return arguments().containsKey("is_health_check");
    }

    public Optional<GoogleInput> event() {
        if (!argument("OPTION").isMissingNode()) {
            return Optional.of(GoogleInput.choice(ChannelJsonFields.text(argument("OPTION"))));
        }
        return Optional.ofNullable(
                switch (intent()) {
                    case SYSTEM_INTENT_PREFIX + "MAIN" -> GoogleInput.LAUNCH;
                    case SYSTEM_INTENT_PREFIX + "CANCEL" -> GoogleInput.CANCEL;
                    case SYSTEM_INTENT_PREFIX + "NO_INPUT" ->
                        GoogleInput.noInput(argument("IS_FINAL_REPROMPT").asBoolean(false));
                    case SYSTEM_INTENT_PREFIX + "MEDIA_STATUS" ->
                        GoogleInput.playback(
                                ChannelJsonFields.text(argument("MEDIA_STATUS").path("status"))
                                                .equals("FINISHED")
                                        ? "Finished"
                                        : "Failed");
                    default -> null;
                });
    }

    /**
     * Whether the request carries the answer to one of the Assistant's own questions, such as a question for a date.
     */
    public boolean isHelperResult() {
        return intent().startsWith(SYSTEM_INTENT_PREFIX) && !intent().equals(SYSTEM_INTENT_PREFIX + "TEXT");
    }

    /** Returns the input of a request for which no Dialogflow agent has found an intent. */
    public GoogleInput toInput(@Nullable Map<String, String> renames) {
        String words = ChannelJsonFields.text(json.at("/inputs/0/rawInputs/0/query"));
        return event().orElseGet(() -> switch (intent()) {
            case SYSTEM_INTENT_PREFIX + "TEXT" -> GoogleInput.of(new Input.Text(words));
            case SYSTEM_INTENT_PREFIX + "CONFIRMATION" ->
                GoogleInput.of(Intent.of(argument("CONFIRMATION").asBoolean(false) ? Intent.YES : Intent.NO));
            default ->
                GoogleInput.fromIntentNames("", intent(), GoogleParameterParser.toSlots(arguments()), words, renames);
        });
    }

    /** Returns the arguments, except the argument that repeats the user's words. */
    public Map<String, JsonNode> arguments() {
        var arguments = new HashMap<String, JsonNode>();
        ChannelJsonFields.elements(json.at("/inputs/0/arguments"))
                .forEach(argument -> arguments.put(
                        ChannelJsonFields.text(argument.path("name")),
                        VALUE_FIELDS.stream()
                                .filter(argument::has)
                                .map(argument::path)
                                .findFirst()
                                .orElse(MissingNode.getInstance())));
        arguments.remove("text");
        return arguments;
    }

    /** Returns the user's storage with the user's id added, or nothing if the storage is not a JSON object. */
    Optional<String> updatedUserStorage() {
        return storage().map(stored -> stored.put("userId", storedUserId()).toString());
    }

    private String intent() {
        return ChannelJsonFields.text(json.at("/inputs/0/intent"));
    }

    private JsonNode argument(String name) {
        return arguments().getOrDefault(name, MissingNode.getInstance());
    }

    private Optional<ObjectNode> storage() {
        return ActionsTurnCounter.parseObject(
                ChannelJsonFields.firstText(json.at("/user/userStorage")).orElse("{}"));
    }
}
