package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;
import static java.util.stream.Collectors.toCollection;

import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the dialog section of an interaction model, and checks that its intents and slots are declared. */
final class DialogModelReader {

    private static final UnknownFieldChecker DIALOG =
            UnknownFieldChecker.of("intents", "delegationStrategy", "version");
    private static final UnknownFieldChecker INTENT =
            UnknownFieldChecker.of("name", "delegationStrategy", "confirmationRequired", "prompts", "slots");
    private static final UnknownFieldChecker SLOT = UnknownFieldChecker.of(
            "name", "type", "elicitationRequired", "confirmationRequired", "prompts", "validations");
    private static final UnknownFieldChecker PROMPT_IDS = UnknownFieldChecker.of("elicitation", "confirmation");

    private final Map<String, IntentDefinition> definitions = new LinkedHashMap<>();
    private final DialogPromptReader prompts;

    DialogModelReader(List<IntentDefinition> intents, DialogPromptReader prompts) {
        intents.forEach(intent -> definitions.put(intent.name(), intent));
        this.prompts = prompts;
    }

    DialogModel read(SourceNode dialog) {
        DelegationStrategy strategy =
                DIALOG.warnOfUnknown(dialog).get("delegationStrategy").asEnum(DialogModel.NONE.delegationStrategy());
        var intents = new LinkedHashMap<String, IntentDialog>();
        var declared = new DuplicateNameChecker("dialog of the intent");
        for (SourceNode node : dialog.get("intents").objects()) {
            readName(INTENT.warnOfUnknown(node), "intent", definitions.keySet(), declared)
                    .flatMap(name -> Optional.ofNullable(definitions.get(name)))
                    .ifPresent(definition -> intents.put(definition.name(), readIntent(definition, node, strategy)));
        }
        return new DialogModel(strategy, intents);
    }

    private IntentDialog readIntent(IntentDefinition definition, SourceNode node, DelegationStrategy skillWide) {
        Set<String> slotNames =
                definition.slots().stream().map(SlotDefinition::name).collect(toCollection(LinkedHashSet::new));
        var slots = new ArrayList<SlotDialog>();
        var declared = new DuplicateNameChecker("dialog of the slot");
        for (SourceNode slot : node.get("slots").objects()) {
            readName(SLOT.warnOfUnknown(slot), "slot", slotNames, declared)
                    .ifPresent(name -> slots.add(readSlot(name, slot)));
        }
        boolean confirm = node.get("confirmationRequired").asBoolean();
        SourceNode ids = PROMPT_IDS.warnOfUnknown(node.get("prompts"));
        return new IntentDialog(
                definition.name(),
                node.get("delegationStrategy").asEnum(skillWide),
                confirm,
                readPrompt(ids.get("confirmation"), confirm, "confirm the intent " + quote(definition.name())),
                slots);
    }

    private SlotDialog readSlot(String name, SourceNode node) {
        boolean elicit = node.get("elicitationRequired").asBoolean();
        boolean confirm = node.get("confirmationRequired").asBoolean();
        SourceNode ids = PROMPT_IDS.warnOfUnknown(node.get("prompts"));
        return new SlotDialog(
                name,
                elicit,
                readPrompt(ids.get("elicitation"), elicit, "ask for the slot " + quote(name)),
                confirm,
                readPrompt(ids.get("confirmation"), confirm, "confirm the slot " + quote(name)),
                SlotValidationReader.read(node.get("validations"), prompts));
    }

    private DialogPrompt readPrompt(SourceNode reference, boolean required, String purpose) {
        return required ? prompts.required(reference, purpose) : prompts.optional(reference);
    }

    private static Optional<String> readName(
            SourceNode owner, String kind, Set<String> known, DuplicateNameChecker declared) {
        SourceNode node = owner.get("name");
        Optional<String> name = node.requiredText("The dialog's " + kind);
        if (name.isPresent() && !known.contains(name.get())) {
            node.error(
                    "The dialog names the %s %s, which the language model does not declare."
                            .formatted(kind, quote(name.get())),
                    node.didYouMean(name.get(), known) + "Declare it, or remove it from the dialog.");
            return Optional.empty();
        }
        return name.filter(text -> declared.add(text, node));
    }
}
