package io.antiphon.skillpackage.model;

import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one interaction model in Alexa's format, with or without the wrapper objects, or in Jovo's format. */
public final class InteractionModelReader {

    private static final UnknownFieldChecker WRAPPER =
            UnknownFieldChecker.of("interactionModel", "version", "description");
    private static final UnknownFieldChecker MODEL =
            UnknownFieldChecker.of("languageModel", "dialog", "prompts", "version");
    private static final UnknownFieldChecker LANGUAGE_MODEL =
            UnknownFieldChecker.of("invocationName", "intents", "types", "modelConfiguration");
    private static final UnknownFieldChecker UNWRAPPED =
            UnknownFieldChecker.of("invocationName", "intents", "types", "modelConfiguration", "dialog", "prompts");
    private static final UnknownFieldChecker CONFIGURATION = UnknownFieldChecker.of("fallbackIntentSensitivity");
    private static final UnknownFieldChecker SENSITIVITY = UnknownFieldChecker.of("level");

    private InteractionModelReader() {}

    /**
     * Reads and checks the model.
     *
     * @param needsIntents whether a model without intents gets a warning. Pass false for a skill with ACDL dialogs
     */
    public static Optional<InteractionModel> read(SourceNode root, boolean needsIntents) {
        SourceNode model = root;
        if (root.has("interactionModel")) {
            model = WRAPPER.warnOfUnknown(root).get("interactionModel");
            if (!model.requireObject()) {
                return Optional.empty();
            }
        } else if (JovoModelConverter.matches(root)) {
            model = JovoModelConverter.toAlexa(root);
        }
        if (model.has("languageModel")) {
            SourceNode language = MODEL.warnOfUnknown(model).get("languageModel");
            return language.requireObject()
                    ? Optional.of(read(model, LANGUAGE_MODEL.warnOfUnknown(language), needsIntents))
                    : Optional.empty();
        }
        if (model.has("intents") || model.has("invocationName")) {
            return Optional.of(read(model, UNWRAPPED.warnOfUnknown(model), needsIntents));
        }
        UnknownFieldChecker.of("interactionModel", "languageModel", "intents").warnOfTypos(model);
        model.error(
                "This is not an interaction model: it has no \"languageModel\" and no \"intents\".",
                "Write it as {\"interactionModel\": {\"languageModel\": {\"intents\": [...]}}}.");
        return Optional.empty();
    }

    /** Reads a model in the format from before 2018, which has no invocation name. */
    public static InteractionModel readWithoutInvocationName(SourceNode language) {
        return read(language, language, "", true);
    }

    private static InteractionModel read(SourceNode model, SourceNode language, boolean needsIntents) {
        return read(model, language, invocationName(language.get("invocationName")), needsIntents);
    }

    private static InteractionModel read(
            SourceNode model, SourceNode language, String invocationName, boolean needsIntents) {
        if (needsIntents && IntentReader.isEmpty(language.get("intents"))) {
            language.get("intents")
                    .warn(
                            "The model has no intents, so it understands nothing.",
                            "Add at least one intent under \"intents\".");
        }
        Map<String, SlotType> types = SlotTypeReader.read(language.get("types"));
        List<IntentDefinition> intents = new IntentReader(types.keySet()).read(language.get("intents"));
        SourceNode configuration = CONFIGURATION.warnOfUnknown(language.get("modelConfiguration"));
        SourceNode sensitivity = SENSITIVITY.warnOfUnknown(configuration.get("fallbackIntentSensitivity"));
        return new InteractionModel(
                invocationName,
                intents,
                types,
                sensitivity.get("level").asEnum(FallbackSensitivity.LOW),
                new DialogModelReader(intents, new DialogPromptReader(model.get("prompts"))).read(model.get("dialog")));
    }

    private static String invocationName(SourceNode node) {
        Optional<String> name = node.text();
        if (name.isEmpty()) {
            node.warn(
                    "The model has no invocation name.",
                    "Add \"invocationName\" if users should be able to open the skill by name.");
        }
        return name.orElse("");
    }
}
