package io.antiphon.routing.router;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.sdk.On;
import io.antiphon.skillpackage.SkillPackage;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that a handler can be registered for: intents, events, and built-in triggers such as {@code launch}. */
public final class TriggerNames {

    static final Set<String> EXIT_INTENTS = Set.of(Intent.STOP, Intent.CANCEL, "AMAZON.NavigateHomeIntent");

    /** The intent that receives the user's answer when the platform asks for a name, a location or a sign-in. */
    static final String ANSWER = "Antiphon.AnswerIntent";

    static final String ANSWER_SLOT = "value";
    static final String ANYTHING_SLOT = "anything";

    private static final List<String> BUILT_IN = List.of(
            On.LAUNCH,
            On.ENTER,
            On.ANY,
            On.UNHANDLED,
            On.NO_INPUT,
            On.SELECTED,
            On.DENIED,
            On.SESSION_ENDED,
            On.RESUMED,
            On.CAN_FULFILL);
    private static final List<String> IN_EVERY_MODEL =
            List.of(Intent.FALLBACK, Intent.HELP, Intent.STOP, Intent.CANCEL, Intent.REPEAT);

    private TriggerNames() {}

    /** Returns the model with the extra intents that the default handlers need. */
    public static InteractionModel withDefaultIntents(InteractionModel model) {
        Stream<IntentDefinition> added = Stream.of(
                new IntentDefinition(Intent.REPEAT, List.of(), List.of()),
                new IntentDefinition(
                        ANSWER,
                        List.of(),
                        List.of(
                                new SlotDefinition(ANSWER_SLOT, "AMAZON.Person", false, List.of()),
                                new SlotDefinition(ANYTHING_SLOT, "AMAZON.SearchQuery", false, List.of()))));
        return new InteractionModel(
                model.invocationName(),
                Stream.concat(
                                model.intents().stream(),
                                added.filter(
                                        intent -> model.intent(intent.name()).isEmpty()))
                        .toList(),
                model.types(),
                model.fallbackSensitivity(),
                model.dialog());
    }

    /** Returns the triggers that can be listed: the built-in triggers, and the skill's intents and ACDL APIs. */
    public static Set<String> known(SkillPackage skill) {
        var names = new TreeSet<>(BUILT_IN);
        names.addAll(IN_EVERY_MODEL);
        skill.apis().keySet().forEach(api -> names.addAll(List.of(On.API + api, withoutNamespace(api))));
        skill.models().values().forEach(model -> model.intents().forEach(intent -> names.add(intent.name())));
        return names;
    }

    /**
     * Returns whether the trigger can occur. Any name with a dot may be an event, because there is no list of all
     * events.
     */
    public static boolean isPossible(String trigger, SkillPackage skill) {
        return known(skill).contains(trigger)
                || trigger.startsWith(On.DONE)
                || trigger.startsWith(On.TASK)
                || (trigger.contains(".") && !trigger.matches("AMAZON\\.\\w+") && !trigger.startsWith(On.API));
    }

    /** Returns the argument names of the ACDL APIs among the triggers. */
    public static Set<String> arguments(Collection<String> triggers, SkillPackage skill) {
        return skill.apis().entrySet().stream()
                .filter(api ->
                        triggers.contains(On.API + api.getKey()) || triggers.contains(withoutNamespace(api.getKey())))
                .flatMap(api -> api.getValue().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the trigger for an ACDL API without its namespace. */
    static String withoutNamespace(String api) {
        return On.API + api.substring(api.lastIndexOf('.') + 1);
    }

    static boolean isBuiltIn(String trigger) {
        return BUILT_IN.contains(trigger) || trigger.startsWith(On.DONE) || trigger.startsWith(On.TASK);
    }

    static String of(Input input) {
        return switch (input) {
            case Input.Launch launch -> On.LAUNCH;
            case Intent intent -> intent.name();
            case Input.SessionEnded ended -> On.SESSION_ENDED;
            case Input.Event event ->
                switch (event.name()) {
                    case "CanFulfillIntentRequest" -> On.CAN_FULFILL;
                    case Input.Event.RESUMED -> On.RESUMED;
                    case ConversationsApiRequest.TYPE ->
                        On.API + event.payload().at("/apiRequest/name").asString("");
                    case Input.Event.TASK ->
                        On.TASK
                                + new TaskId(event.payload().at("/task/name").asString(""), 1)
                                        .withoutSkillId()
                                        .name();
                    default -> event.name();
                };
            case Input.Text text -> Intent.FALLBACK;
        };
    }
}
