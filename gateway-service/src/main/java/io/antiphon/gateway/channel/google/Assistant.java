package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.messages.dialog.TurnResult;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** A request of Actions v2, as it comes by itself or inside one of Dialogflow ES. */
record Assistant(JsonNode json) implements Integration {

    private static final String SYSTEM = "actions.intent.";
    private static final List<String> VALUES =
            List.of("textValue", "boolValue", "intValue", "floatValue", "datetimeValue", "placeValue", "extension");

    @Override
    public Optional<String> userId() {
        return Optional.of("google:" + id());
    }

    /** Google stopped sending ids, so we keep one in the user's storage. A guest's lasts for the conversation. */
    String id() {
        return Fields.first(
                        storage().map(stored -> stored.path("userId")).orElse(MissingNode.getInstance()),
                        json.at("/user/userId"))
                .orElseGet(this::conversationId);
    }

    String conversationId() {
        return Fields.required(json, "conversation.conversationId");
    }

    @Nullable
    String accessToken() {
        return Fields.first(json.at("/user/accessToken")).orElse(null);
    }

    @Override
    public Device device() {
        var abilities = EnumSet.noneOf(Device.Ability.class);
        if (can("SCREEN_OUTPUT")) {
            abilities.add(Device.Ability.SCREEN);
        }
        if (can("MEDIA_RESPONSE_AUDIO")) {
            abilities.add(Device.Ability.AUDIO_PLAYER);
        }
        return new Device(null, abilities);
    }

    boolean can(String capability) {
        return Fields.each(json.at("/surface/capabilities"))
                .anyMatch(each -> Fields.text(each.path("name")).equals("actions.capability." + capability));
    }

    boolean isHealthCheck() {
        return arguments().containsKey("is_health_check");
    }

    @Override
    public Optional<Heard> event() {
        if (!argument("OPTION").isMissingNode()) {
            return Optional.of(Heard.choice(Fields.text(argument("OPTION"))));
        }
        return Optional.ofNullable(
                switch (intent()) {
                    case SYSTEM + "MAIN" -> Heard.LAUNCH;
                    case SYSTEM + "CANCEL" -> Heard.LEAVING;
                    case SYSTEM + "NO_INPUT" ->
                        Heard.silence(argument("IS_FINAL_REPROMPT").asBoolean(false));
                    case SYSTEM + "MEDIA_STATUS" ->
                        Heard.playback(
                                Fields.text(argument("MEDIA_STATUS").path("status"))
                                                .equals("FINISHED")
                                        ? "Finished"
                                        : "Failed");
                    default -> null;
                });
    }

    /** Whether it is the answer to one of the Assistant's own questions, such as for a date. */
    boolean isHelpersAnswer() {
        return intent().startsWith(SYSTEM) && !intent().equals(SYSTEM + "TEXT");
    }

    /** What it is about where no agent has said. */
    Heard heard(@Nullable Map<String, String> renames) {
        String words = Fields.text(json.at("/inputs/0/rawInputs/0/query"));
        return event().orElseGet(() -> switch (intent()) {
            case SYSTEM + "TEXT" -> Heard.of(new Input.Text(words));
            case SYSTEM + "CONFIRMATION" ->
                Heard.of(Intent.of(argument("CONFIRMATION").asBoolean(false) ? Intent.YES : Intent.NO));
            default -> Heard.named("", intent(), Parameters.slots(arguments()), words, renames);
        });
    }

    /** Without the one that repeats the user's words. */
    Map<String, JsonNode> arguments() {
        var arguments = new HashMap<String, JsonNode>();
        Fields.each(json.at("/inputs/0/arguments"))
                .forEach(argument -> arguments.put(
                        Fields.text(argument.path("name")),
                        VALUES.stream()
                                .filter(argument::has)
                                .map(argument::path)
                                .findFirst()
                                .orElse(MissingNode.getInstance())));
        arguments.remove("text");
        return arguments;
    }

    /** The user's storage with their id in it. Empty if it holds what we could not add to. */
    Optional<String> storageToKeep() {
        return storage().map(stored -> stored.put("userId", id()).toString());
    }

    @Override
    public void write(TurnResult result, boolean listens, ObjectNode response) {
        var answer = new AssistantAnswer(this, result, listens);
        Integration.writeText(answer.text(), response);
        response.putObject("payload").set("google", answer.forDialogflow());
    }

    private String intent() {
        return Fields.text(json.at("/inputs/0/intent"));
    }

    private JsonNode argument(String name) {
        return arguments().getOrDefault(name, MissingNode.getInstance());
    }

    private Optional<ObjectNode> storage() {
        return Carried.parse(Fields.first(json.at("/user/userStorage")).orElse("{}"));
    }
}
