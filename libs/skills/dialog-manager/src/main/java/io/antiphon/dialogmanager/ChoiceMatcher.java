package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** Finds the item that the user has chosen from the list that the last reply offered. */
record ChoiceMatcher(InteractionModel model, LanguageUnderstander understander) {

    private static final String SELECT = "AMAZON.SelectIntent";

    static Input selectedEvent(Choices.Item item) {
        return new Input.Event(
                Choices.SELECTED,
                JsonNodeFactory.instance.objectNode().put("key", item.key()).put("title", item.title()));
    }

    /** Matches text by an item's name or position, and a touch event by the item's key. */
    Optional<Choices.Item> match(Input input, @Nullable Choices offered, UnderstandingContext context) {
        if (offered == null) {
            return Optional.empty();
        }
        return switch (input) {
            case Input.Text text ->
                understander
                        .matchListItem(
                                offered.items().stream()
                                        .map(item -> Stream.concat(Stream.of(item.title()), item.synonyms().stream())
                                                .toList())
                                        .toList(),
                                text.text(),
                                context)
                        .map(offered.items()::get);
            case Input.Event event
            when event.name().equals(Choices.SELECTED) ->
                offered.items().stream()
                        .filter(item ->
                                item.key().equals(event.payload().path("key").asString("")))
                        .findFirst();
            default -> Optional.empty();
        };
    }

    /**
     * Replaces a choice with the item's title, so that it can answer the pending question. If the question asks for a
     * built-in type, text is left unchanged: "two" then means the number, not the second item.
     */
    Input asAnswer(DialogQuestion question, Input input, @Nullable Choices offered, UnderstandingContext context) {
        String slot = question.slot();
        boolean takesAValue = slot != null
                && model.intent(question.intent().name())
                        .flatMap(intent -> intent.slot(slot))
                        .flatMap(definition -> BuiltInType.fromSlotType(definition.type()))
                        .isPresent();
        return takesAValue && input instanceof Input.Text
                ? input
                : match(input, offered, context)
                        .<Input>map(item -> new Input.Text(item.title()))
                        .orElse(input);
    }

    /**
     * Matches a slot value that may be everything that the user said. That is a slot of {@code AMAZON.SelectIntent}, or
     * the only filled slot of an intent that has this slot alone as a sample.
     */
    Optional<Choices.Item> matchByIntent(Intent intent, Choices offered, UnderstandingContext context) {
        List<Slot> filled = intent.slots().values().stream()
                .filter(slot -> !slot.values().isEmpty())
                .toList();
        boolean chooses = intent.is(SELECT) || (filled.size() == 1 && isSampleByItself(intent, filled.getFirst()));
        if (!chooses) {
            return Optional.empty();
        }
        return filled.stream()
                .flatMap(slot -> slot.values().stream())
                .flatMap(value -> Stream.of(value.value(), value.canonical()))
                .flatMap(words -> match(new Input.Text(words), offered, context).stream())
                .findFirst();
    }

    private boolean isSampleByItself(Intent intent, Slot slot) {
        return model.intent(intent.name()).stream()
                .flatMap(definition -> definition.samples().stream())
                .anyMatch(sample -> sample.parts().equals(List.of(new SampleUtterance.SlotRef(slot.name()))));
    }
}
