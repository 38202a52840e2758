package io.antiphon.cli.nlu;

import io.antiphon.alexa.RequestType;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.Mention;
import io.antiphon.builtintypes.ValueReader;
import io.antiphon.conversation.Intent;
import io.antiphon.messages.dialog.UnderstoodView;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
import io.antiphon.understanding.Understanding;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;

record TrainedModel(
        InteractionModel model, Locale locale, Understander understander, Situation situation, boolean mayFallBack) {

    /** What is no intent goes by the name of the request that the skill would get. */
    UnderstoodView parse(String text) {
        Understanding found =
                mayFallBack ? understander.understand(text, situation) : understander.bestIntent(text, situation);
        return UnderstoodView.of(
                found.input() instanceof Intent intent
                        ? intent
                        : Intent.of(RequestType.of(found.input()).name()),
                found.confidence());
    }

    /** The value that the words of a label stand for: in Alexa's format for a built-in type, and else themselves. */
    String valueOf(String intent, String slot, String words) {
        return model.intent(intent)
                .flatMap(definition -> definition.slot(slot))
                .flatMap(definition -> BuiltInType.named(definition.type()))
                .flatMap(type -> ValueReader.of(locale).find(words, Set.of(type), situation.now()).stream()
                        .max(Comparator.comparingInt(mention -> mention.end() - mention.start())))
                .map(Mention::value)
                .orElse(words);
    }
}
