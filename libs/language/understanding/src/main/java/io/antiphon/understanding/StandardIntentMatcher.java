package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognizes the fixed phrases of Amazon's standard intents. */
final class StandardIntentMatcher {

    /** Alexa sends these intents to every skill, whether or not its model declares them. */
    static final List<String> ALWAYS_ON = List.of(Intent.STOP, Intent.CANCEL, Intent.HELP);

    private final Map<String, String> intentsByKey = new HashMap<>();
    private final FillerWords fillers;

    StandardIntentMatcher(Collection<String> intents, LanguageWordLists language) {
        this.fillers = new FillerWords(language);
        for (String intent : intents) {
            language.phrasesOf(intent).forEach(phrase -> intentsByKey.putIfAbsent(phrase.key(), intent));
        }
    }

    /** Returns the intents that a skill can receive: the model's own, those that are always on, and yes and no. */
    static List<String> of(InteractionModel model) {
        return Stream.of(
                        model.intents().stream().map(IntentDefinition::name),
                        ALWAYS_ON.stream(),
                        Stream.of(Intent.YES, Intent.NO))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    Optional<String> find(TokenizedUtterance utterance) {
        return fillers.keys(utterance)
                .map(intentsByKey::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
