package io.antiphon.replies;

import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import io.antiphon.templates.TextTemplate;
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

/** Renders the views of one turn: it chooses their variants and levels, and fills their templates. */
final class ViewRenderer {

    private static final int MAX_DEPTH = 10;
    /** The total is limited because views that each include other views several times can grow exponentially. */
    private static final int MAX_VIEWS = 2_000;

    private final ViewCatalog views;
    private final ReplyAudience audience;
    private final ViewHistory history;
    private int rendered;

    /** The view that is being rendered, the position within it, and the variables that are visible there. */
    record RenderContext(String view, String place, Locale locale, TemplateVariables variables, int depth) {

        RenderContext within(String part) {
            return new RenderContext(view, place + "/" + part, locale, variables, depth);
        }

        RenderContext with(TemplateVariables other) {
            return new RenderContext(view, place, locale, other, depth);
        }
    }

    /**
     * A view whose variants and levels have been chosen. Its messages are rendered, but its extras are still templates.
     */
    record RenderedView(
            MessageMarkup message,
            @Nullable MessageMarkup reprompt,
            Map<String, JsonTemplate> extras,
            RenderContext at) {}

    ViewRenderer(ViewCatalog views, ReplyAudience audience, ViewHistory history) {
        this.views = views;
        this.audience = audience;
        this.history = history;
    }

    boolean has(String name, TemplateVariables variables) {
        return views.find(name, audience.locale(), audience.channel(), variables)
                .isPresent();
    }

    RenderedView render(String name, TemplateVariables variables, int depth) {
        if (depth > MAX_DEPTH || ++rendered > MAX_VIEWS) {
            throw new TemplateException(
                    "The view '%s' is nested more than %d deep, or this turn renders more than %d views."
                            .formatted(name, MAX_DEPTH, MAX_VIEWS));
        }
        ViewCatalog.Found found = views.find(name, audience.locale(), audience.channel(), variables)
                .orElseThrow(() -> new TemplateException("There is no view '%s'.".formatted(name)));
        return choose(found.view(), new RenderContext(name, name, found.locale(), variables, depth));
    }

    /**
     * Fills an extra, such as a card. Its strings are display text, URLs or data, so they are not parsed as Speech
     * Markdown.
     */
    JsonNode renderExtra(JsonTemplate jsonTemplate, RenderContext renderContext) {
        jsonTemplate.requiredVariables().forEach(use -> require(use.variable(), renderContext));
        return jsonTemplate.fill(renderContext.variables(), (template, variables) -> {
            var text = new StringBuilder();
            for (TextTemplate.Piece piece : template.pieces()) {
                MessageMarkup messageMarkup = words(piece, renderContext.with(variables));
                text.append(
                        piece instanceof TextTemplate.Nested
                                ? messageMarkup.displayText()
                                : SpeechMarkdown.restore(messageMarkup.text()));
            }
            return TemplateValues.of(text.toString());
        });
    }

    private RenderedView choose(ReplyView view, RenderContext renderContext) {
        return switch (view) {
            case ReplyView.Message message ->
                new RenderedView(words(message, renderContext), null, Map.of(), renderContext);
            case ReplyView.Conditional conditional ->
                conditional.when().isTrue(renderContext.variables())
                        ? choose(conditional.view(), renderContext)
                        : emptyView(renderContext);
            case ReplyView.Variants variants -> variant(variants.options(), renderContext);
            case ReplyView.Levels levels -> level(levels, renderContext);
            case ReplyView.Parts all -> {
                ReplyView.Parts parts = all.forChannel(audience.channel());
                RenderedView inner =
                        parts.message() == null ? emptyView(renderContext) : choose(parts.message(), renderContext);
                var extras = new LinkedHashMap<>(parts.extras());
                extras.putAll(inner.extras());
                MessageMarkup reprompt = inner.reprompt() != null || parts.reprompt() == null
                        ? inner.reprompt()
                        : choose(parts.reprompt(), renderContext.within("reprompt"))
                                .message();
                yield new RenderedView(inner.message(), reprompt, extras, renderContext);
            }
        };
    }

    private RenderedView variant(List<ReplyView> options, RenderContext renderContext) {
        List<Integer> apt = IntStream.range(0, options.size())
                .filter(i -> options.get(i) instanceof ReplyView.Conditional each
                        && each.when().isTrue(renderContext.variables()))
                .boxed()
                .toList();
        var candidates = new ArrayList<>(
                apt.isEmpty()
                        ? IntStream.range(0, options.size())
                                .filter(i -> !(options.get(i) instanceof ReplyView.Conditional))
                                .boxed()
                                .toList()
                        : apt);
        if (candidates.isEmpty()) {
            return emptyView(renderContext);
        }
        boolean several = candidates.size() > 1;
        candidates.removeIf(i -> several && i == history.lastVariant(renderContext.place()));
        int chosen = candidates.get(ThreadLocalRandom.current().nextInt(candidates.size()));
        if (several) {
            history.recordVariant(renderContext.place(), chosen);
        }
        return choose(
                options.get(chosen) instanceof ReplyView.Conditional each ? each.view() : options.get(chosen),
                renderContext.within(String.valueOf(chosen)));
    }

    private RenderedView level(ReplyView.Levels levels, RenderContext renderContext) {
        if (levels.levels().isEmpty()) {
            return emptyView(renderContext);
        }
        long count = levels.by() == null
                ? history.consecutiveUses(renderContext.view())
                : TemplateValues.number(levels.by().evaluate(renderContext.variables()))
                        .map(BigDecimal::longValue)
                        .orElse(1L);
        int level = Math.clamp(count, 1, levels.levels().size());
        return choose(levels.levels().get(level - 1), renderContext.within("level" + level));
    }

    private MessageMarkup words(ReplyView.Message message, RenderContext renderContext) {
        MessageMarkup spoken = words(message.speech(), renderContext);
        return message.text().equals(message.speech())
                ? spoken
                : new MessageMarkup(
                        spoken.speech(), words(message.text(), renderContext).text());
    }

    private MessageMarkup words(TextTemplate template, RenderContext renderContext) {
        return template.pieces().stream()
                .map(piece -> words(piece, renderContext))
                .reduce(MessageMarkup.NONE, MessageMarkup::append);
    }

    private MessageMarkup words(TextTemplate.Piece piece, RenderContext renderContext) {
        return switch (piece) {
            case TextTemplate.Text text -> MessageMarkup.markup(text.text());
            case TextTemplate.Nested nested ->
                render(
                                nested.key(),
                                passedVariables(nested, renderContext).withFallback(renderContext.variables()),
                                renderContext.depth() + 1)
                        .message();
            case TextTemplate.Placeholder place ->
                sound(place, renderContext).orElseGet(() -> value(place, renderContext));
        };
    }

    private MessageMarkup value(TextTemplate.Placeholder place, RenderContext renderContext) {
        if (!place.value().hasFallback()) {
            place.value().uses().forEach(use -> require(use.variable(), renderContext));
        }
        JsonNode value = place.value().evaluate(renderContext.variables());
        var formats = new PlaceholderFormatter(renderContext.locale(), audience.now());
        if (place.format().equals(PlaceholderFormatter.EACH)) {
            List<JsonNode> items = TemplateValues.items(value);
            return formats.list(
                    IntStream.range(0, items.size())
                            .mapToObj(i -> render(
                                            place.argument(),
                                            renderContext
                                                    .variables()
                                                    .with("item", items.get(i))
                                                    .with("position", TemplateValues.of(BigDecimal.valueOf(i + 1L))),
                                            renderContext.depth() + 1)
                                    .message())
                            .toList(),
                    false);
        }
        return place.raw()
                ? MessageMarkup.markup(TemplateValues.text(value))
                : formats.apply(place.format(), place.argument(), value);
    }

    private Optional<MessageMarkup> sound(TextTemplate.Placeholder place, RenderContext renderContext) {
        String name = place.value().toString();
        return views.sound(name, audience.locale())
                .filter(sound -> renderContext.variables().get(name) == null)
                .map(sound -> {
                    String url = sound.url();
                    return url == null
                            ? MessageMarkup.markup(sound.text())
                            : new MessageMarkup("<audio src=\"" + SpeechMarkdown.literal(url) + "\"/>", sound.text());
                });
    }

    /**
     * Returns the variables that {@code $t()} passes to the included view. Values are escaped as JSON text, so they
     * cannot change the structure of the JSON.
     */
    private static TemplateVariables passedVariables(TextTemplate.Nested nested, RenderContext renderContext) {
        String json = nested.with().fill(renderContext.variables(), (place, value) -> {
            String quoted = TemplateValues.of(value).toString();
            return quoted.substring(1, quoted.length() - 1);
        });
        try {
            return TemplateVariables.of(JsonMapper.shared().readTree(json));
        } catch (JacksonException e) {
            throw new TemplateException("In the view '%s', the variables passed to $t(%s) are not JSON."
                    .formatted(renderContext.view(), nested.key()));
        }
    }

    private static void require(String variable, RenderContext renderContext) {
        if (renderContext.variables().get(variable) == null) {
            throw new TemplateException("The view '%s' uses the variable '%s', which is not defined."
                    .formatted(renderContext.view(), variable));
        }
    }

    private static RenderedView emptyView(RenderContext renderContext) {
        return new RenderedView(MessageMarkup.NONE, null, Map.of(), renderContext);
    }
}
