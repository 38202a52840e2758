package io.antiphon.replies;

import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TextTemplate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named part of a reply, as its author wrote it. */
sealed interface ReplyView {

    /** One of them is chosen, and not the same one twice running. Those whose condition holds go before the others. */
    record Variants(List<ReplyView> options) implements ReplyView {}

    /** The first for a count of one, the second for two, and the last from there on. */
    record Levels(@Nullable TemplateExpression by, List<ReplyView> levels) implements ReplyView {}

    record Conditional(TemplateExpression when, ReplyView view) implements ReplyView {}

    /** Words to speak and words to show. They are usually the same template. */
    record Message(TextTemplate speech, TextTemplate text) implements ReplyView {}

    /**
     * A message and what goes with it.
     *
     * @param extras the parts that are no words, by their name in the file
     * @param channels what takes the place of these parts on some channels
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

    /** It and every view within it. */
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
