package io.antiphon.cli.nlu;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.builtintypes.ValueMention;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.messages.dialog.UnderstandingSummary;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UnderstandingResult;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;

/** Parses utterances with a skill's trained model, in one locale and at a fixed time. */
record UtteranceParser(
        InteractionModel model,
        Locale locale,
        String encoderId,
        LanguageUnderstander understander,
        UnderstandingContext situation,
        boolean mayFallBack) {

    /** If the result is not an intent, it is named after the type of request that the skill would get. */
    UnderstandingSummary parse(String text) {
        UnderstandingResult found =
                mayFallBack ? understander.understand(text, situation) : understander.bestIntent(text, situation);
        return UnderstandingSummary.of(
                found.input() instanceof Intent intent
                        ? intent
                        : Intent.of(AlexaRequestType.of(found.input()).name()),
                found.confidence());
    }

    /**
     * Returns the value that a label's words stand for: Alexa's format for a built-in slot type, and otherwise the
     * words themselves.
     */
    String canonicalValue(String intent, String slot, String words) {
        return model.intent(intent)
                .flatMap(definition -> definition.slot(slot))
                .flatMap(definition -> BuiltInType.fromSlotType(definition.type()))
                .flatMap(type -> BuiltInValueFinder.of(locale).find(words, Set.of(type), situation.now()).stream()
                        .max(Comparator.comparingInt(mention -> mention.end() - mention.start())))
                .map(ValueMention::value)
                .orElse(words);
    }
}
