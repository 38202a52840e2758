package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Step;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The responses to requests that a skill has no handler for. Each uses a built-in view, which a view of the same name
 * in the skill overrides.
 */
final class DefaultHandlers {

    private DefaultHandlers() {}

    static Step handle(String trigger, RoutedTurn routedTurn, RouteTable routes) {
        if (TriggerNames.EXIT_INTENTS.contains(trigger)) {
            return Step.say("goodbye").end();
        }
        Reply last = routedTurn.conversationState().last;
        return switch (trigger) {
            case On.LAUNCH -> Step.say("welcome");
            case Intent.HELP -> Step.say("help");
            case Intent.REPEAT -> last == null ? Step.say("nothingToRepeat") : Step.of(last);
            case On.NO_INPUT -> Step.say("noInput");
            case On.DENIED -> Step.say("denied");
            case On.UNHANDLED -> Step.say("notUnderstood");
            case On.CAN_FULFILL -> canFulfill(routedTurn, routes);
            default -> Step.say();
        };
    }

    /** Returns whether the last question is still open after this trigger. */
    static boolean keepsLastQuestion(String trigger) {
        return List.of(Intent.HELP, Intent.REPEAT, On.NO_INPUT, On.UNHANDLED).contains(trigger);
    }

    /** Answers YES if the intent has a handler outside any state. */
    private static Step canFulfill(RoutedTurn routedTurn, RouteTable routes) {
        JsonNode intent = routedTurn.turn().input() instanceof Input.Event event
                ? event.payload().path("intent")
                : JsonNodeFactory.instance.missingNode();
        String answer =
                routes.candidates("", intent.path("name").asString(""), false).isEmpty() ? "NO" : "YES";
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ObjectNode slots =
                fields.putObject("canFulfillIntent").put("canFulfill", answer).putObject("slots");
        intent.path("slots")
                .propertyNames()
                .forEach(slot ->
                        slots.putObject(slot).put("canUnderstand", answer).put("canFulfill", answer));
        return Step.say().and(new Attachment.Native(AlexaChannelSettings.CHANNEL, fields));
    }
}
