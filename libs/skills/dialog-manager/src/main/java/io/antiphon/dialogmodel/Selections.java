package io.antiphon.dialogmodel;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Sample;
import io.antiphon.understanding.Question;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** Finds the item that a user has chosen among those that the last reply offered. */
record Selections(InteractionModel model, Understander understander) {

    private static final String SELECT = "AMAZON.SelectIntent";

    static Input event(Choices.Item item) {
        return new Input.Event(
                Choices.SELECTED,
                JsonNodeFactory.instance.objectNode().put("key", item.key()).put("title", item.title()));
    }

    /** By its name or number, or by a touch that gives its key. */
    Optional<Choices.Item> of(Input input, @Nullable Choices offered, Situation situation) {
        if (offered == null) {
            return Optional.empty();
        }
        return switch (input) {
            case Input.Text text ->
                understander
                        .pick(
                                offered.items().stream()
                                        .map(item -> Stream.concat(Stream.of(item.title()), item.synonyms().stream())
                                                .toList())
                                        .toList(),
                                text.text(),
                                situation)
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

    /** A choice answers an open question as its title would. Where a number is asked for, "two" is that number. */
    Input asAnswer(Question question, Input input, @Nullable Choices offered, Situation situation) {
        String slot = question.slot();
        boolean takesAValue = slot != null
                && model.intent(question.intent().name())
                        .flatMap(intent -> intent.slot(slot))
                        .flatMap(definition -> BuiltInType.named(definition.type()))
                        .isPresent();
        return takesAValue && input instanceof Input.Text
                ? input
                : of(input, offered, situation)
                        .<Input>map(item -> new Input.Text(item.title()))
                        .orElse(input);
    }

    /** By a slot whose value may be all that the user said: one of Amazon's intent for choosing, or one that is a sample by itself. */
    Optional<Choices.Item> byIntent(Intent intent, Choices offered, Situation situation) {
        List<Slot> filled = intent.slots().values().stream()
                .filter(slot -> !slot.values().isEmpty())
                .toList();
        boolean chooses = intent.is(SELECT) || (filled.size() == 1 && standsAlone(intent, filled.getFirst()));
        return filled.stream()
                .filter(slot -> chooses)
                .flatMap(slot -> slot.values().stream())
                .flatMap(value -> Stream.of(value.value(), value.canonical()))
                .flatMap(words -> of(new Input.Text(words), offered, situation).stream())
                .findFirst();
    }

    private boolean standsAlone(Intent intent, Slot slot) {
        return model.intent(intent.name()).stream()
                .flatMap(definition -> definition.samples().stream())
                .anyMatch(sample -> sample.parts().equals(List.of(new Sample.SlotRef(slot.name()))));
    }
}
