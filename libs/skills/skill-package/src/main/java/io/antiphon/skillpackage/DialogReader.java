package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.Prompt;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotDialog;
import static io.antiphon.skillpackage.Wording.quote;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the dialog section of one model, and checks it against the intents. */
final class DialogReader {

    private static final KnownFields DIALOG = KnownFields.of("intents", "delegationStrategy", "version");
    private static final KnownFields INTENT =
            KnownFields.of("name", "delegationStrategy", "confirmationRequired", "prompts", "slots");
    private static final KnownFields SLOT =
            KnownFields.of("name", "type", "elicitationRequired", "confirmationRequired", "prompts", "validations");
    private static final KnownFields PROMPT_IDS = KnownFields.of("elicitation", "confirmation");

    private final Map<String, IntentDefinition> definitions = new LinkedHashMap<>();
    private final Prompts prompts;

    DialogReader(List<IntentDefinition> intents, Prompts prompts) {
        intents.forEach(intent -> definitions.put(intent.name(), intent));
        this.prompts = prompts;
    }

    DialogModel read(Node dialog) {
        DelegationStrategy strategy =
                DIALOG.check(dialog).get("delegationStrategy").choice(DialogModel.NONE.delegationStrategy());
        var intents = new LinkedHashMap<String, IntentDialog>();
        var declared = new Declarations("dialog of the intent");
        for (Node node : dialog.get("intents").objects()) {
            name(INTENT.check(node), "intent", definitions.keySet(), declared)
                    .flatMap(name -> Optional.ofNullable(definitions.get(name)))
                    .ifPresent(definition -> intents.put(definition.name(), intent(definition, node, strategy)));
        }
        return new DialogModel(strategy, intents);
    }

    private IntentDialog intent(IntentDefinition definition, Node node, DelegationStrategy skillWide) {
        Set<String> slotNames =
                definition.slots().stream().map(SlotDefinition::name).collect(toCollection(LinkedHashSet::new));
        var slots = new ArrayList<SlotDialog>();
        var declared = new Declarations("dialog of the slot");
        for (Node slot : node.get("slots").objects()) {
            name(SLOT.check(slot), "slot", slotNames, declared).ifPresent(name -> slots.add(slot(name, slot)));
        }
        boolean confirm = node.get("confirmationRequired").flag();
        Node ids = PROMPT_IDS.check(node.get("prompts"));
        return new IntentDialog(
                definition.name(),
                node.get("delegationStrategy").choice(skillWide),
                confirm,
                prompt(ids.get("confirmation"), confirm, "confirm the intent " + quote(definition.name())),
                slots);
    }

    private SlotDialog slot(String name, Node node) {
        boolean elicit = node.get("elicitationRequired").flag();
        boolean confirm = node.get("confirmationRequired").flag();
        Node ids = PROMPT_IDS.check(node.get("prompts"));
        return new SlotDialog(
                name,
                elicit,
                prompt(ids.get("elicitation"), elicit, "ask for the slot " + quote(name)),
                confirm,
                prompt(ids.get("confirmation"), confirm, "confirm the slot " + quote(name)),
                ValidationReader.read(node.get("validations"), prompts));
    }

    private Prompt prompt(Node reference, boolean required, String purpose) {
        return required ? prompts.required(reference, purpose) : prompts.optional(reference);
    }

    private static Optional<String> name(Node owner, String kind, Set<String> known, Declarations declared) {
        Node node = owner.get("name");
        Optional<String> name = node.required("The dialog's " + kind);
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
