package io.antiphon.replies;

import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Template;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named part of a reply, as its author wrote it. */
sealed interface View {

    /** One of them is chosen, and not the same one twice running. Those whose condition holds go before the others. */
    record Variants(List<View> options) implements View {}

    /** The first for a count of one, the second for two, and the last from there on. */
    record Levels(@Nullable Expression by, List<View> levels) implements View {}

    record Conditional(Expression when, View view) implements View {}

    /** Words to speak and words to show. They are usually the same template. */
    record Message(Template speech, Template text) implements View {}

    /**
     * A message and what goes with it.
     *
     * @param extras the parts that are no words, by their name in the file
     * @param channels what takes the place of these parts on some channels
     */
    record Parts(
            @Nullable View message, @Nullable View reprompt, Map<String, Shape> extras, Map<String, Parts> channels)
            implements View {

        static Parts of(View view) {
            return view instanceof Parts parts ? parts : new Parts(view, null, Map.of(), Map.of());
        }

        Parts on(String channel) {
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
    default Stream<View> all() {
        Stream<View> within = switch (this) {
            case Variants variants -> variants.options().stream();
            case Levels levels -> levels.levels().stream();
            case Conditional conditional -> Stream.of(conditional.view());
            case Message message -> Stream.empty();
            case Parts parts ->
                Stream.concat(
                        Stream.concat(Stream.ofNullable(parts.message()), Stream.ofNullable(parts.reprompt())),
                        parts.channels().values().stream());
        };
        return Stream.concat(Stream.of(this), within.flatMap(View::all));
    }

    default Stream<Template> templates() {
        return all().flatMap(view -> switch (view) {
            case Message message -> Stream.of(message.speech(), message.text());
            case Parts parts -> parts.extras().values().stream().flatMap(Shape::templates);
            default -> Stream.empty();
        });
    }

    default Stream<Expression.Use> uses() {
        return all().flatMap(view -> switch (view) {
            case Message message ->
                Stream.concat(message.speech().uses(), message.text().uses());
            case Parts parts -> parts.extras().values().stream().flatMap(Shape::uses);
            case Conditional conditional -> conditional.when().uses().stream();
            case Levels levels -> Stream.ofNullable(levels.by()).flatMap(by -> by.uses().stream());
            case Variants variants -> Stream.empty();
        });
    }
}
