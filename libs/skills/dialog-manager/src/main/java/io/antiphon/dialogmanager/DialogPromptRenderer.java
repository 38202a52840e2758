package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFormatter;
import io.antiphon.builtintypes.PrepositionalPhraseFormatter;
import io.antiphon.builtintypes.PrepositionalPhraseFormatter.Replacement;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.DialogQuestion;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Renders the prompts of a dialog model, with the intent's slot values filled in. */
final class DialogPromptRenderer {

    private static final Pattern SLOT = Pattern.compile("\\{\\s*([^{}\\s]+)\\s*}");

    private final InteractionModel model;
    private final DialogTexts texts;

    DialogPromptRenderer(InteractionModel model, DialogTexts texts) {
        this.model = model;
        this.texts = texts;
    }

    /**
     * Asks a question with a random variation of the prompt. It prefers a variation whose slots all have values.
     *
     * @param values the intent whose slot values are filled in
     */
    Reply ask(DialogQuestion question, DialogPrompt prompt, Intent values, ZonedDateTime now) {
        Function<String, String> words = slot -> spokenValue(values, slot, now.toLocalDate());
        List<DialogPrompt.Variation> complete = prompt.variations().stream()
                .filter(variation -> SLOT.matcher(template(variation))
                        .results()
                        .noneMatch(slot -> words.apply(slot.group(1)).isEmpty()))
                .toList();
        List<DialogPrompt.Variation> options = complete.isEmpty() ? prompt.variations() : complete;
        Speech speech = options.isEmpty()
                ? defaultPrompt(question, values, words)
                : fill(options.get(ThreadLocalRandom.current().nextInt(options.size())), values, now.toLocalDate());
        Reply reply = Reply.ask(speech).withReprompt(speech);
        return question.yesOrNo() ? reply.with(texts.yesAndNo()) : reply;
    }

    Optional<BuiltInType> builtInType(Intent intent, String slot) {
        return model.intent(intent.name())
                .flatMap(definition -> definition.slot(slot))
                .flatMap(definition -> BuiltInType.fromSlotType(definition.type()));
    }

    /** Returns the platform's own prompt, for a model that requires an answer but has no prompt for it. */
    private Speech defaultPrompt(DialogQuestion question, Intent intent, Function<String, String> words) {
        String slot = question.slot();
        if (slot != null && !question.yesOrNo()) {
            return Speech.plain(texts.text("elicit")
                    .replace(
                            "{}",
                            slot.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(texts.locale())));
        }
        List<String> values = (slot == null ? intent.slots().keySet().stream() : Stream.of(slot))
                .map(words)
                .filter(value -> !value.isEmpty())
                .toList();
        return Speech.plain(
                values.isEmpty() ? texts.text("sure") : texts.text("confirm").replace("{}", String.join(", ", values)));
    }

    private Speech fill(DialogPrompt.Variation variation, Intent intent, LocalDate today) {
        UnaryOperator<String> escape =
                variation instanceof DialogPrompt.Ssml ? Speech::escape : UnaryOperator.identity();
        String template = template(variation);
        StringBuilder text = new StringBuilder();
        int end = 0;
        for (MatchResult slot : SLOT.matcher(template).results().toList()) {
            Replacement value = valueAfter(template.substring(end, slot.start()), intent, slot.group(1), today);
            text.append(value.before()).append(escape.apply(value.phrase()));
            end = slot.end();
        }
        String filled = text.append(template.substring(end)).toString().replaceAll(" {2,}", " ");
        return variation instanceof DialogPrompt.Ssml ? Speech.ofSsml(filled) : Speech.plain(filled.strip());
    }

    /** Changes the prompt's preposition where the value needs another one, so that it never says "at the evening". */
    private Replacement valueAfter(String before, Intent intent, String slot, LocalDate today) {
        var values = IntentAnswerApplier.slot(intent, slot).values();
        Optional<BuiltInType> type = values.size() == 1 ? builtInType(intent, slot) : Optional.empty();
        return type.flatMap(format -> PrepositionalPhraseFormatter.format(
                        before, format, values.getFirst().value(), texts.locale(), today))
                .orElseGet(() -> new Replacement(before, spokenValue(intent, slot, today)));
    }

    private String spokenValue(Intent intent, String slot, LocalDate today) {
        Optional<BuiltInType> format = builtInType(intent, slot);
        return texts.formatList(IntentAnswerApplier.slot(intent, slot).values().stream()
                .map(value -> format.map(
                                type -> BuiltInValueFormatter.format(type, value.value(), texts.locale(), today))
                        .orElse(value.value()))
                .toList());
    }

    private static String template(DialogPrompt.Variation variation) {
        return switch (variation) {
            case DialogPrompt.PlainText plain -> plain.text();
            case DialogPrompt.Ssml ssml -> ssml.ssml();
        };
    }
}
