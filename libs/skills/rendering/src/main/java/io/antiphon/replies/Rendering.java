package io.antiphon.replies;

import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Template;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.Values;
import io.antiphon.templates.Variables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Chooses and fills the views of one turn. */
final class Rendering {

    private static final int DEEPEST = 10;
    /** Views that each nest others several times would otherwise multiply. */
    private static final int MOST_VIEWS = 2_000;

    private final Views views;
    private final Audience audience;
    private final History history;
    private int rendered;

    /** Where in a view we are. */
    record At(String view, String place, Locale locale, Variables variables, int depth) {

        At within(String part) {
            return new At(view, place + "/" + part, locale, variables, depth);
        }

        At with(Variables other) {
            return new At(view, place, locale, other, depth);
        }
    }

    /** A view after its choices. Its messages are made, and its extras are still to fill. */
    record Chosen(Words message, @Nullable Words reprompt, Map<String, Shape> extras, At at) {}

    Rendering(Views views, Audience audience, History history) {
        this.views = views;
        this.audience = audience;
        this.history = history;
    }

    boolean has(String name, Variables variables) {
        return views.find(name, audience.locale(), audience.channel(), variables)
                .isPresent();
    }

    Chosen view(String name, Variables variables, int depth) {
        if (depth > DEEPEST || ++rendered > MOST_VIEWS) {
            throw new TemplateException(
                    "The view '%s' is nested more than %d deep, or one of more than %d in this turn."
                            .formatted(name, DEEPEST, MOST_VIEWS));
        }
        Views.Found found = views.find(name, audience.locale(), audience.channel(), variables)
                .orElseThrow(() -> new TemplateException("There is no view '%s'.".formatted(name)));
        return choose(found.view(), new At(name, name, found.locale(), variables, depth));
    }

    /** For a text that is only shown, or is a URL or data: no markup is read in it. */
    JsonNode extra(Shape shape, At at) {
        shape.needs().forEach(use -> require(use.variable(), at));
        return shape.fill(at.variables(), (template, variables) -> {
            var text = new StringBuilder();
            for (Template.Piece piece : template.pieces()) {
                Words words = words(piece, at.with(variables));
                text.append(piece instanceof Template.Nested ? words.shown() : SpeechMarkdown.restore(words.text()));
            }
            return Values.of(text.toString());
        });
    }

    private Chosen choose(View view, At at) {
        return switch (view) {
            case View.Message message -> new Chosen(words(message, at), null, Map.of(), at);
            case View.Conditional conditional ->
                conditional.when().holds(at.variables()) ? choose(conditional.view(), at) : nothing(at);
            case View.Variants variants -> variant(variants.options(), at);
            case View.Levels levels -> level(levels, at);
            case View.Parts all -> {
                View.Parts parts = all.on(audience.channel());
                Chosen inner = parts.message() == null ? nothing(at) : choose(parts.message(), at);
                var extras = new LinkedHashMap<>(parts.extras());
                extras.putAll(inner.extras());
                Words reprompt = inner.reprompt() != null || parts.reprompt() == null
                        ? inner.reprompt()
                        : choose(parts.reprompt(), at.within("reprompt")).message();
                yield new Chosen(inner.message(), reprompt, extras, at);
            }
        };
    }

    private Chosen variant(List<View> options, At at) {
        List<Integer> apt = IntStream.range(0, options.size())
                .filter(i -> options.get(i) instanceof View.Conditional each
                        && each.when().holds(at.variables()))
                .boxed()
                .toList();
        var candidates = new ArrayList<>(
                apt.isEmpty()
                        ? IntStream.range(0, options.size())
                                .filter(i -> !(options.get(i) instanceof View.Conditional))
                                .boxed()
                                .toList()
                        : apt);
        if (candidates.isEmpty()) {
            return nothing(at);
        }
        boolean several = candidates.size() > 1;
        candidates.removeIf(i -> several && i == history.lastVariant(at.place()));
        int chosen = candidates.get(ThreadLocalRandom.current().nextInt(candidates.size()));
        if (several) {
            history.chose(at.place(), chosen);
        }
        return choose(
                options.get(chosen) instanceof View.Conditional each ? each.view() : options.get(chosen),
                at.within(String.valueOf(chosen)));
    }

    private Chosen level(View.Levels levels, At at) {
        if (levels.levels().isEmpty()) {
            return nothing(at);
        }
        long count = levels.by() == null
                ? history.said(at.view())
                : Values.number(levels.by().evaluate(at.variables()))
                        .map(BigDecimal::longValue)
                        .orElse(1L);
        int level = Math.clamp(count, 1, levels.levels().size());
        return choose(levels.levels().get(level - 1), at.within("level" + level));
    }

    private Words words(View.Message message, At at) {
        Words spoken = words(message.speech(), at);
        return message.text().equals(message.speech())
                ? spoken
                : new Words(spoken.speech(), words(message.text(), at).text());
    }

    private Words words(Template template, At at) {
        return template.pieces().stream().map(piece -> words(piece, at)).reduce(Words.NONE, Words::plus);
    }

    private Words words(Template.Piece piece, At at) {
        return switch (piece) {
            case Template.Text text -> Words.markup(text.text());
            case Template.Nested nested ->
                view(nested.key(), passed(nested, at).over(at.variables()), at.depth() + 1)
                        .message();
            case Template.Place place -> sound(place, at).orElseGet(() -> value(place, at));
        };
    }

    private Words value(Template.Place place, At at) {
        if (!place.value().hasFallback()) {
            place.value().uses().forEach(use -> require(use.variable(), at));
        }
        JsonNode value = place.value().evaluate(at.variables());
        var formats = new Formats(at.locale(), audience.now());
        if (place.format().equals(Formats.EACH)) {
            List<JsonNode> items = Values.items(value);
            return formats.list(
                    IntStream.range(0, items.size())
                            .mapToObj(i -> view(
                                            place.argument(),
                                            at.variables()
                                                    .with("item", items.get(i))
                                                    .with("position", Values.of(BigDecimal.valueOf(i + 1L))),
                                            at.depth() + 1)
                                    .message())
                            .toList(),
                    false);
        }
        return place.raw() ? Words.markup(Values.text(value)) : formats.apply(place.format(), place.argument(), value);
    }

    private Optional<Words> sound(Template.Place place, At at) {
        String name = place.value().toString();
        return views.sound(name, audience.locale())
                .filter(sound -> at.variables().get(name) == null)
                .map(sound -> {
                    String url = sound.url();
                    return url == null
                            ? Words.markup(sound.text())
                            : new Words("<audio src=\"" + SpeechMarkdown.literal(url) + "\"/>", sound.text());
                });
    }

    /** The values go into the JSON as text, so they cannot break out of it. */
    private static Variables passed(Template.Nested nested, At at) {
        String json = nested.with().fill(at.variables(), (place, value) -> {
            String quoted = Values.of(value).toString();
            return quoted.substring(1, quoted.length() - 1);
        });
        try {
            return Variables.of(JsonMapper.shared().readTree(json));
        } catch (JacksonException e) {
            throw new TemplateException(
                    "In the view '%s', what $t(%s) passes on is not JSON.".formatted(at.view(), nested.key()));
        }
    }

    private static void require(String variable, At at) {
        if (at.variables().get(variable) == null) {
            throw new TemplateException(
                    "The view '%s' uses the variable '%s', which nothing has given it.".formatted(at.view(), variable));
        }
    }

    private static Chosen nothing(At at) {
        return new Chosen(Words.NONE, null, Map.of(), at);
    }
}
