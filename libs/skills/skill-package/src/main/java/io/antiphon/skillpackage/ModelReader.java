package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one interaction model: Alexa's, with or without its wrappers, or Jovo's. */
final class ModelReader {

    private static final KnownFields WRAPPER = KnownFields.of("interactionModel", "version", "description");
    private static final KnownFields MODEL = KnownFields.of("languageModel", "dialog", "prompts", "version");
    private static final KnownFields LANGUAGE_MODEL =
            KnownFields.of("invocationName", "intents", "types", "modelConfiguration");
    private static final KnownFields UNWRAPPED =
            KnownFields.of("invocationName", "intents", "types", "modelConfiguration", "dialog", "prompts");
    private static final KnownFields CONFIGURATION = KnownFields.of("fallbackIntentSensitivity");
    private static final KnownFields SENSITIVITY = KnownFields.of("level");

    private ModelReader() {}

    /** @param needsIntents not if dialogs in ACDL do the understanding */
    static Optional<InteractionModel> read(Node root, boolean needsIntents) {
        Node model = root;
        if (root.has("interactionModel")) {
            model = WRAPPER.check(root).get("interactionModel");
            if (!model.requireObject()) {
                return Optional.empty();
            }
        } else if (JovoModel.matches(root)) {
            model = JovoModel.toAlexa(root);
        }
        if (model.has("languageModel")) {
            Node language = MODEL.check(model).get("languageModel");
            return language.requireObject()
                    ? Optional.of(read(model, LANGUAGE_MODEL.check(language), needsIntents))
                    : Optional.empty();
        }
        if (model.has("intents") || model.has("invocationName")) {
            return Optional.of(read(model, UNWRAPPED.check(model), needsIntents));
        }
        KnownFields.of("interactionModel", "languageModel", "intents").checkTypos(model);
        model.error(
                "This is not an interaction model: it has no \"languageModel\" and no \"intents\".",
                "Write it as {\"interactionModel\": {\"languageModel\": {\"intents\": [...]}}}.");
        return Optional.empty();
    }

    /** The format from before 2018 has no invocation name, so its lack is no fault. */
    static InteractionModel readWithoutInvocationName(Node language) {
        return read(language, language, "", true);
    }

    private static InteractionModel read(Node model, Node language, boolean needsIntents) {
        return read(model, language, invocationName(language.get("invocationName")), needsIntents);
    }

    private static InteractionModel read(Node model, Node language, String invocationName, boolean needsIntents) {
        if (needsIntents && IntentReader.isEmpty(language.get("intents"))) {
            language.get("intents")
                    .warn("The model has no intents, so it understands nothing.", "Add some under \"intents\".");
        }
        Map<String, SlotType> types = SlotTypeReader.read(language.get("types"));
        List<IntentDefinition> intents = new IntentReader(types.keySet()).read(language.get("intents"));
        Node configuration = CONFIGURATION.check(language.get("modelConfiguration"));
        Node sensitivity = SENSITIVITY.check(configuration.get("fallbackIntentSensitivity"));
        return new InteractionModel(
                invocationName,
                intents,
                types,
                sensitivity.get("level").choice(FallbackSensitivity.LOW),
                new DialogReader(intents, new Prompts(model.get("prompts"))).read(model.get("dialog")));
    }

    private static String invocationName(Node node) {
        Optional<String> name = node.text();
        if (name.isEmpty()) {
            node.warn("The model has no invocation name.", "Add one if users are to open the skill by name.");
        }
        return name.orElse("");
    }
}
