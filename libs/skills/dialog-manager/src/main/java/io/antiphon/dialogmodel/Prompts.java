package io.antiphon.dialogmodel;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.ValueWording;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.Prompt;
import io.antiphon.understanding.Question;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words the questions of a dialog model. */
final class Prompts {

    private static final Pattern SLOT = Pattern.compile("\\{\\s*([^{}\\s]+)\\s*}");

    private final InteractionModel model;
    private final Wording wording;

    Prompts(InteractionModel model, Wording wording) {
        this.model = model;
        this.wording = wording;
    }

    /**
     * Asks a question with one of the prompt's variations, by choice one that has a value for each slot in it.
     *
     * @param values has the values to put in
     */
    Reply ask(Question question, Prompt prompt, Intent values, ZonedDateTime now) {
        Function<String, String> words = slot -> words(values, slot, now.toLocalDate());
        List<Prompt.Variation> complete = prompt.variations().stream()
                .filter(variation -> SLOT.matcher(template(variation))
                        .results()
                        .noneMatch(slot -> words.apply(slot.group(1)).isEmpty()))
                .toList();
        List<Prompt.Variation> options = complete.isEmpty() ? prompt.variations() : complete;
        Speech speech = options.isEmpty()
                ? standIn(question, values, words)
                : fill(options.get(ThreadLocalRandom.current().nextInt(options.size())), words);
        Reply reply = Reply.ask(speech).withReprompt(speech);
        return question.yesOrNo() ? reply.with(wording.yesAndNo()) : reply;
    }

    Optional<BuiltInType> format(Intent intent, String slot) {
        return model.intent(intent.name())
                .flatMap(definition -> definition.slot(slot))
                .flatMap(definition -> BuiltInType.named(definition.type()));
    }

    /** For a model that requires an answer and has no prompt to ask for it. */
    private Speech standIn(Question question, Intent intent, Function<String, String> words) {
        String slot = question.slot();
        if (slot != null && !question.yesOrNo()) {
            return Speech.plain(wording.text("elicit")
                    .replace(
                            "{}",
                            slot.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(wording.locale())));
        }
        List<String> values = (slot == null ? intent.slots().keySet().stream() : Stream.of(slot))
                .map(words)
                .filter(value -> !value.isEmpty())
                .toList();
        return Speech.plain(
                values.isEmpty()
                        ? wording.text("sure")
                        : wording.text("confirm").replace("{}", String.join(", ", values)));
    }

    private static Speech fill(Prompt.Variation variation, Function<String, String> words) {
        UnaryOperator<String> escape = variation instanceof Prompt.Ssml ? Speech::escape : UnaryOperator.identity();
        String filled = SLOT.matcher(template(variation))
                .replaceAll(slot -> Matcher.quoteReplacement(escape.apply(words.apply(slot.group(1)))))
                .replaceAll(" {2,}", " ");
        return variation instanceof Prompt.Ssml ? Speech.ofSsml(filled) : Speech.plain(filled.strip());
    }

    private String words(Intent intent, String slot, LocalDate today) {
        Optional<BuiltInType> format = format(intent, slot);
        return wording.list(Progress.slot(intent, slot).values().stream()
                .map(value -> format.map(type -> ValueWording.of(type, value.value(), wording.locale(), today))
                        .orElse(value.value()))
                .toList());
    }

    private static String template(Prompt.Variation variation) {
        return switch (variation) {
            case Prompt.PlainText plain -> plain.text();
            case Prompt.Ssml ssml -> ssml.ssml();
        };
    }
}
