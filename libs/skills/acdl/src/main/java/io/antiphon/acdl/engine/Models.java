package io.antiphon.acdl.engine;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.Step;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Sample;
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

/** Makes the interaction model with which the dialogs understand their users. */
final class Models {

    static final Map<String, Meaning.Remark> REMARKS = new TreeMap<>(Map.of(
            Intent.HELP,
            Meaning.Remark.HELP,
            Intent.REPEAT,
            Meaning.Remark.REPEAT,
            Intent.STOP,
            Meaning.Remark.STOP,
            Intent.CANCEL,
            Meaning.Remark.STOP,
            Intent.FALLBACK,
            Meaning.Remark.UNCLEAR));

    private final Stage stage;
    private final List<Integer> answers;

    private Models(Stage stage) {
        this.stage = stage;
        this.answers = stage.ahead().reachable().stream()
                .filter(index -> stage.step(index) instanceof Step.Expect
                        && !stage.ahead().isRequest(index))
                .toList();
    }

    static InteractionModel of(Stage stage, InteractionModel skills) {
        var models = new Models(stage);
        var intents = new ArrayList<IntentDefinition>();
        stage.topics().all().forEach(topic -> intents.add(models.intent(topic)));
        intents.add(models.verdict(Intent.YES, Confirmation.CONFIRMED));
        intents.add(models.verdict(Intent.NO, Confirmation.DENIED));
        REMARKS.keySet()
                .forEach(name -> intents.add(skills.intent(name)
                        .filter(own -> own.slots().isEmpty())
                        .orElse(new IntentDefinition(name, List.of(), List.of()))));
        Program.Settings settings = stage.program().settings();
        var types = new LinkedHashMap<>(skills.types());
        settings.slotTypes().stream()
                .collect(Collectors.groupingBy(type -> type.value().name(), TreeMap::new, Collectors.toList()))
                .forEach((name, declared) -> types.putIfAbsent(
                        name,
                        new SlotType(
                                name,
                                Localised.best(declared, stage.locale()).stream()
                                        .flatMap(type -> type.values().stream())
                                        .toList())));
        return new InteractionModel(
                settings.invocationNames().getOrDefault(stage.locale(), skills.invocationName()),
                intents,
                types,
                skills.fallbackSensitivity(),
                DialogModel.NONE);
    }

    /** The samples of a step's event with the topic's names for their slots, as far as it has them. */
    static Stream<Sample> samples(Stage stage, int site, Topic topic) {
        var names = new HashMap<String, String>();
        stage.topics()
                .parameters(site)
                .forEach((field, parameter) -> topic.slotOf(parameter).ifPresent(slot -> names.put(field, slot)));
        return stage.expect(site).event().samples(stage.locale()).stream()
                .filter(sample -> names.keySet().containsAll(sample.slots()))
                .map(sample -> new Sample(
                        sample.parts().stream()
                                .map(part -> part instanceof Sample.SlotRef slot
                                        ? new Sample.SlotRef(requireNonNull(names.get(slot.name())))
                                        : part)
                                .toList(),
                        sample.file(),
                        sample.line()));
    }

    private IntentDefinition intent(Topic topic) {
        List<Sample> informing = answers.stream()
                .flatMap(site -> samples(stage, site, topic))
                .filter(sample -> !sample.slots().isEmpty())
                .distinct()
                .toList();
        return new IntentDefinition(
                topic.name(),
                topic.sites().stream()
                        .map(site -> stage.topics().firstLike(site, topic))
                        .distinct()
                        .flatMap(site -> samples(stage, site, topic))
                        .distinct()
                        .toList(),
                topic.slots().entrySet().stream()
                        .map(slot -> {
                            SlotShape shape =
                                    stage.program().shape(slot.getValue().getFirst());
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

    private IntentDefinition verdict(String name, Confirmation verdict) {
        return new IntentDefinition(
                name,
                answers.stream()
                        .filter(site -> stage.ahead().verdict(site) == verdict)
                        .flatMap(site -> stage.expect(site).event().samples(stage.locale()).stream())
                        .filter(sample -> sample.slots().isEmpty())
                        .distinct()
                        .toList(),
                List.of());
    }
}
