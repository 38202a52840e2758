package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the prompts of an interaction model, and resolves the ids by which the dialog section refers to them. */
final class DialogPromptReader {

    private static final UnknownFieldChecker PROMPT =
            UnknownFieldChecker.of("id", "variations", "promptVersion", "definitionVersion");
    private static final UnknownFieldChecker VARIATION = UnknownFieldChecker.of("type", "value");

    private enum Type {
        PLAINTEXT,
        SSML
    }

    private final Map<String, DialogPrompt> byId = new LinkedHashMap<>();

    DialogPromptReader(SourceNode list) {
        var declared = new DuplicateNameChecker("prompt");
        for (SourceNode node : list.objects()) {
            List<DialogPrompt.Variation> variations = PROMPT.warnOfUnknown(node).get("variations").objects().stream()
                    .flatMap(variation -> readVariation(variation).stream())
                    .toList();
            SourceNode id = node.get("id");
            id.text()
                    .or(() -> id.requiredText("The prompt"))
                    .filter(text -> declared.add(text, id))
                    .ifPresent(text -> byId.put(text, new DialogPrompt(variations)));
        }
    }

    /** Returns the prompt for a question that the dialog must ask. An undefined id is an error. */
    DialogPrompt required(SourceNode reference, String purpose) {
        Optional<String> id = reference.text();
        if (id.isPresent() && !byId.containsKey(id.get())) {
            reference.error(undefinedMessage(id.get()), remedy(reference, id.get()));
            return DialogPrompt.NONE;
        }
        return expected(reference, purpose);
    }

    /** Returns a prompt that should exist, although the dialog works without it. A missing prompt is a warning. */
    DialogPrompt expected(SourceNode reference, String purpose) {
        DialogPrompt prompt = optional(reference);
        if (prompt.isEmpty() && reference.text().map(byId::containsKey).orElse(true)) {
            reference.warn(
                    "There is no prompt to %s.".formatted(purpose),
                    "Refer to a prompt under \"prompts\" that has at least one variation.");
        }
        return prompt;
    }

    DialogPrompt optional(SourceNode reference) {
        Optional<String> id = reference.text();
        if (id.isPresent() && !byId.containsKey(id.get())) {
            reference.warn(undefinedMessage(id.get()), remedy(reference, id.get()));
        }
        return id.map(text -> byId.getOrDefault(text, DialogPrompt.NONE)).orElse(DialogPrompt.NONE);
    }

    private static String undefinedMessage(String id) {
        return "The prompt %s is not defined.".formatted(quote(id));
    }

    private String remedy(SourceNode reference, String id) {
        return reference.didYouMean(id, byId.keySet()) + "Add it to the model's \"prompts\".";
    }

    private static Optional<DialogPrompt.Variation> readVariation(SourceNode node) {
        Type type = VARIATION.warnOfUnknown(node).get("type").asEnum(Type.PLAINTEXT);
        SourceNode value = node.get("value");
        return value.requiredText("The variation")
                .map(text -> type == Type.SSML ? readSsml(text, value) : new DialogPrompt.PlainText(text));
    }

    private static DialogPrompt.Variation readSsml(String text, SourceNode where) {
        var fragment = new SsmlFragment(text);
        try {
            return new DialogPrompt.Ssml(fragment.toSpeech().toSsml());
        } catch (IllegalArgumentException e) {
            where.warn(
                    "The prompt is spoken without its markup. "
                            + FindingText.shorten(String.valueOf(e.getMessage()), 300),
                    "Correct the SSML.");
            return new DialogPrompt.PlainText(fragment.withoutTags());
        }
    }
}
