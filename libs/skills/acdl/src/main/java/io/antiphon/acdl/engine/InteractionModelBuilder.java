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
 * Generates the interaction model with which the dialogs understand users. Each {@link EventGroup} becomes one intent.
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

    private final LocalizedProgram localizedProgram;
    private final List<Integer> answers;

    private InteractionModelBuilder(LocalizedProgram localizedProgram) {
        this.localizedProgram = localizedProgram;
        this.answers = localizedProgram.lookahead().reachable().stream()
                .filter(index -> localizedProgram.step(index) instanceof ProgramStep.Expect
                        && !localizedProgram.lookahead().isRequest(index))
                .toList();
    }

    static InteractionModel build(LocalizedProgram localizedProgram, InteractionModel skills) {
        var models = new InteractionModelBuilder(localizedProgram);
        var intents = new ArrayList<IntentDefinition>();
        localizedProgram.eventGroups().all().forEach(eventGroup -> intents.add(models.intent(eventGroup)));
        intents.add(models.confirmationIntent(Intent.YES, Confirmation.CONFIRMED));
        intents.add(models.confirmationIntent(Intent.NO, Confirmation.DENIED));
        REMARKS.keySet()
                .forEach(name -> intents.add(skills.intent(name)
                        .filter(own -> own.slots().isEmpty())
                        .orElse(new IntentDefinition(name, List.of(), List.of()))));
        AcdlProgram.Settings settings = localizedProgram.program().settings();
        var types = new LinkedHashMap<>(skills.types());
        settings.slotTypes().stream()
                .collect(Collectors.groupingBy(type -> type.value().name(), TreeMap::new, Collectors.toList()))
                .forEach((name, declared) -> types.putIfAbsent(
                        name,
                        new SlotType(
                                name,
                                Localized.bestMatches(declared, localizedProgram.locale()).stream()
                                        .flatMap(type -> type.values().stream())
                                        .toList())));
        return new InteractionModel(
                settings.invocationNames().getOrDefault(localizedProgram.locale(), skills.invocationName()),
                intents,
                types,
                skills.fallbackSensitivity(),
                DialogModel.NONE);
    }

    /**
     * Returns the sample utterances of a step's event, with their slots renamed to the group's slot names. Utterances
     * with a slot that the group lacks are skipped.
     */
    static Stream<SampleUtterance> samples(LocalizedProgram localizedProgram, int site, EventGroup eventGroup) {
        var names = new HashMap<String, String>();
        localizedProgram
                .eventGroups()
                .parameters(site)
                .forEach((field, parameter) -> eventGroup.slotOf(parameter).ifPresent(slot -> names.put(field, slot)));
        return localizedProgram.expect(site).event().samples(localizedProgram.locale()).stream()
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

    private IntentDefinition intent(EventGroup eventGroup) {
        List<SampleUtterance> informing = answers.stream()
                .flatMap(site -> samples(localizedProgram, site, eventGroup))
                .filter(sample -> !sample.slots().isEmpty())
                .distinct()
                .toList();
        return new IntentDefinition(
                eventGroup.name(),
                eventGroup.expectSteps().stream()
                        .map(site -> localizedProgram.eventGroups().firstStepWithSameEvent(site, eventGroup))
                        .distinct()
                        .flatMap(site -> samples(localizedProgram, site, eventGroup))
                        .distinct()
                        .toList(),
                eventGroup.slots().entrySet().stream()
                        .map(slot -> {
                            SlotShape shape = localizedProgram
                                    .program()
                                    .shape(slot.getValue().getFirst());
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
                        .filter(site -> localizedProgram.lookahead().expectedConfirmation(site) == verdict)
                        .flatMap(site ->
                                localizedProgram.expect(site).event().samples(localizedProgram.locale()).stream())
                        .filter(sample -> sample.slots().isEmpty())
                        .distinct()
                        .toList(),
                List.of());
    }
}
