package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.Prompt;
import static io.antiphon.skillpackage.Wording.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The prompts of one model, which its dialog refers to by id. */
final class Prompts {

    private static final KnownFields PROMPT = KnownFields.of("id", "variations", "promptVersion", "definitionVersion");
    private static final KnownFields VARIATION = KnownFields.of("type", "value");

    private enum Type {
        PLAINTEXT,
        SSML
    }

    private final Map<String, Prompt> byId = new LinkedHashMap<>();

    Prompts(Node list) {
        var declared = new Declarations("prompt");
        for (Node node : list.objects()) {
            List<Prompt.Variation> variations = PROMPT.check(node).get("variations").objects().stream()
                    .flatMap(variation -> variation(variation).stream())
                    .toList();
            Node id = node.get("id");
            id.text()
                    .or(() -> id.required("The prompt"))
                    .filter(text -> declared.add(text, id))
                    .ifPresent(text -> byId.put(text, new Prompt(variations)));
        }
    }

    /** The prompt for a question that the dialog is bound to ask. */
    Prompt required(Node reference, String purpose) {
        Optional<String> id = reference.text();
        if (id.isPresent() && !byId.containsKey(id.get())) {
            reference.error(undefined(id.get()), remedy(reference, id.get()));
            return Prompt.NONE;
        }
        return expected(reference, purpose);
    }

    /** A prompt that should be there, though the dialog can do without it. */
    Prompt expected(Node reference, String purpose) {
        Prompt prompt = optional(reference);
        if (prompt.isEmpty() && reference.text().map(byId::containsKey).orElse(true)) {
            reference.warn(
                    "There is no prompt to %s.".formatted(purpose),
                    "Name one that has at least one variation under \"prompts\".");
        }
        return prompt;
    }

    Prompt optional(Node reference) {
        Optional<String> id = reference.text();
        if (id.isPresent() && !byId.containsKey(id.get())) {
            reference.warn(undefined(id.get()), remedy(reference, id.get()));
        }
        return id.map(text -> byId.getOrDefault(text, Prompt.NONE)).orElse(Prompt.NONE);
    }

    private static String undefined(String id) {
        return "The prompt %s is not defined.".formatted(quote(id));
    }

    private String remedy(Node reference, String id) {
        return reference.didYouMean(id, byId.keySet()) + "Add it to the model's \"prompts\".";
    }

    private static Optional<Prompt.Variation> variation(Node node) {
        Type type = VARIATION.check(node).get("type").choice(Type.PLAINTEXT);
        Node value = node.get("value");
        return value.required("The variation")
                .map(text -> type == Type.SSML ? ssml(text, value) : new Prompt.PlainText(text));
    }

    private static Prompt.Variation ssml(String text, Node where) {
        var fragment = new SsmlFragment(text);
        try {
            return new Prompt.Ssml(fragment.speech().toSsml());
        } catch (IllegalArgumentException e) {
            where.warn(
                    "The prompt is spoken without its markup. " + Wording.shorten(String.valueOf(e.getMessage()), 300),
                    "Correct the SSML.");
            return new Prompt.PlainText(fragment.words());
        }
    }
}
