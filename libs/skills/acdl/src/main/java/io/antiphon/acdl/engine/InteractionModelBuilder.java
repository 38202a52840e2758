package io.antiphon.acdl.engine;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generates the interaction model with which the dialogs understand users. Each {@link UtteranceEventGroup} becomes one intent.
 */
final class InteractionModelBuilder {

    static final Map<String, UserAct.Remark> REMARKS = new TreeMap<>(Map.of(
            Intent.HELP,
            UserAct.Remark.HELP,
            Intent.REPEAT,
            UserAct.Remark.REPEAT,
            Intent.STOP,
            UserAct.Remark.STOP,
            Intent.CANCEL,
            UserAct.Remark.STOP,
            Intent.FALLBACK,
            UserAct.Remark.UNCLEAR));

    private final LocalizedProgram program;
    private final List<Integer> answers;

    private InteractionModelBuilder(LocalizedProgram program) {
        this.program = program;
        this.answers = program.lookahead().reachable().stream()
                .filter(index -> program.step(index) instanceof ProgramStep.Expect
                        && !program.lookahead().isRequest(index))
                .toList();
    }

    static InteractionModel build(LocalizedProgram program, InteractionModel skillModel) {
        var builder = new InteractionModelBuilder(program);
        var intents = new ArrayList<IntentDefinition>();
        program.eventGroups().all().forEach(group -> intents.add(builder.intent(group)));
        intents.add(builder.confirmationIntent(Intent.YES, Confirmation.CONFIRMED));
        intents.add(builder.confirmationIntent(Intent.NO, Confirmation.DENIED));
        REMARKS.keySet()
                .forEach(name -> intents.add(skillModel
                        .intent(name)
                        .filter(own -> own.slots().isEmpty())
                        .orElse(new IntentDefinition(name, List.of(), List.of()))));
        AcdlProgram.Settings settings = program.settings();
        var types = new LinkedHashMap<>(skillModel.types());
        settings.slotTypes().stream()
                .collect(Collectors.groupingBy(type -> type.value().name(), TreeMap::new, Collectors.toList()))
                .forEach((name, declared) -> types.putIfAbsent(
                        name,
                        new SlotType(
                                name,
                                Localized.bestMatches(declared, program.locale()).stream()
                                        .flatMap(type -> type.values().stream())
                                        .toList())));
        return new InteractionModel(
                settings.invocationNames().getOrDefault(program.locale(), skillModel.invocationName()),
                intents,
                types,
                skillModel.fallbackSensitivity(),
                DialogModel.NONE);
    }

    /**
     * Returns the sample utterances of a step's event, with their slots renamed to the group's slot names. Utterances
     * with a slot that the group lacks are skipped.
     */
    static Stream<SampleUtterance> samples(LocalizedProgram program, int expectStep, UtteranceEventGroup group) {
        var names = new HashMap<String, String>();
        program.eventGroups()
                .parameters(expectStep)
                .forEach((field, parameter) -> group.slotOf(parameter).ifPresent(slot -> names.put(field, slot)));
        return program.expect(expectStep).event().samples(program.locale()).stream()
                .filter(sample -> names.keySet().containsAll(sample.slots()))
                .map(sample -> new SampleUtterance(
                        sample.parts().stream()
                                .map(part -> part instanceof SampleUtterance.SlotRef slot
                                        ? new SampleUtterance.SlotRef(requireNonNull(names.get(slot.name())))
                                        : part)
                                .toList(),
                        sample.file(),
                        sample.line()));
    }

    private IntentDefinition intent(UtteranceEventGroup group) {
        List<SampleUtterance> informing = answers.stream()
                .flatMap(expectStep -> samples(program, expectStep, group))
                .filter(sample -> !sample.slots().isEmpty())
                .distinct()
                .toList();
        return new IntentDefinition(
                group.name(),
                group.expectSteps().stream()
                        .map(expectStep -> program.eventGroups().firstStepWithSameEvent(expectStep, group))
                        .distinct()
                        .flatMap(expectStep -> samples(program, expectStep, group))
                        .distinct()
                        .toList(),
                group.slots().entrySet().stream()
                        .map(slot -> {
                            SlotShape shape = program.shape(slot.getValue().getFirst());
                            return new SlotDefinition(
                                    slot.getKey(),
                                    shape.type(),
                                    shape.many(),
                                    informing.stream()
                                            .filter(sample -> sample.slots().contains(slot.getKey()))
                                            .toList());
                        })
                        .toList());
    }

    private IntentDefinition confirmationIntent(String name, Confirmation verdict) {
        return new IntentDefinition(
                name,
                answers.stream()
                        .filter(expectStep -> program.lookahead().expectedConfirmation(expectStep) == verdict)
                        .flatMap(expectStep -> program.expect(expectStep).event().samples(program.locale()).stream())
                        .filter(sample -> sample.slots().isEmpty())
                        .distinct()
                        .toList(),
                List.of());
    }
}
