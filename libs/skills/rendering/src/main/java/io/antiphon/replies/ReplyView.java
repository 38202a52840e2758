package io.antiphon.replies;

import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TextTemplate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view as its author wrote it: a named message, with optional variants, conditions and attachments. */
sealed interface ReplyView {

    /**
     * Alternative wordings, of which one is chosen at random, but not the same one twice in a row. Variants whose
     * condition is true are preferred to variants without a condition.
     */
    record Variants(List<ReplyView> options) implements ReplyView {}

    /**
     * Wordings that depend on a count. The first is for a count of one, the second for two, and the last for all higher
     * counts.
     */
    record Levels(@Nullable TemplateExpression by, List<ReplyView> levels) implements ReplyView {}

    record Conditional(TemplateExpression when, ReplyView view) implements ReplyView {}

    /** The text to speak and the text to display. They are usually the same template. */
    record Message(TextTemplate speech, TextTemplate text) implements ReplyView {}

    /**
     * A message with its reprompt and attachments.
     *
     * @param extras the fields other than messages, such as {@code card}, by their name in the file
     * @param channels the overrides for particular channels
     */
    record Parts(
            @Nullable ReplyView message,
            @Nullable ReplyView reprompt,
            Map<String, JsonTemplate> extras,
            Map<String, Parts> channels)
            implements ReplyView {

        static Parts of(ReplyView view) {
            return view instanceof Parts parts ? parts : new Parts(view, null, Map.of(), Map.of());
        }

        Parts forChannel(String channel) {
            Parts own = channels.get(channel);
            if (own == null) {
                return this;
            }
            var all = new LinkedHashMap<>(extras);
            all.putAll(own.extras);
            return new Parts(
                    own.message != null ? own.message : message,
                    own.reprompt != null ? own.reprompt : reprompt,
                    all,
                    Map.of());
        }
    }

    /** Returns this view and all views nested in it. */
    default Stream<ReplyView> selfAndDescendants() {
        Stream<ReplyView> within = switch (this) {
            case Variants variants -> variants.options().stream();
            case Levels levels -> levels.levels().stream();
            case Conditional conditional -> Stream.of(conditional.view());
            case Message message -> Stream.empty();
            case Parts parts ->
                Stream.concat(
                        Stream.concat(Stream.ofNullable(parts.message()), Stream.ofNullable(parts.reprompt())),
                        parts.channels().values().stream());
        };
        return Stream.concat(Stream.of(this), within.flatMap(ReplyView::selfAndDescendants));
    }

    default Stream<TextTemplate> templates() {
        return selfAndDescendants().flatMap(view -> switch (view) {
            case Message message -> Stream.of(message.speech(), message.text());
            case Parts parts -> parts.extras().values().stream().flatMap(JsonTemplate::templates);
            default -> Stream.empty();
        });
    }

    default Stream<TemplateExpression.VariableUse> uses() {
        return selfAndDescendants().flatMap(view -> switch (view) {
            case Message message ->
                Stream.concat(message.speech().uses(), message.text().uses());
            case Parts parts -> parts.extras().values().stream().flatMap(JsonTemplate::uses);
            case Conditional conditional -> conditional.when().uses().stream();
            case Levels levels -> Stream.ofNullable(levels.by()).flatMap(by -> by.uses().stream());
            case Variants variants -> Stream.empty();
        });
    }
}
