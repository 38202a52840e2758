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
final class ReplyViewRenderer {

    private static final int MAX_DEPTH = 10;
    /** The total is limited because views that each include other views several times can grow exponentially. */
    private static final int MAX_VIEWS = 2_000;

    private final ReplyViewCatalog views;
    private final ReplyRenderingContext audience;
    private final ReplyViewHistory history;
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
            SpeechMarkdownMessage message,
            @Nullable SpeechMarkdownMessage reprompt,
            Map<String, JsonTemplate> extras,
            RenderContext at) {}

    ReplyViewRenderer(ReplyViewCatalog views, ReplyRenderingContext audience, ReplyViewHistory history) {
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
        ReplyViewCatalog.Found found = views.find(name, audience.locale(), audience.channel(), variables)
                .orElseThrow(() -> new TemplateException("There is no view '%s'.".formatted(name)));
        return choose(found.view(), new RenderContext(name, name, found.locale(), variables, depth));
    }

    /**
     * Fills an extra, such as a card. Its strings are display text, URLs or data, so they are not parsed as Speech
     * Markdown.
     */
    JsonNode renderExtra(JsonTemplate jsonTemplate, RenderContext context) {
        jsonTemplate.requiredVariables().forEach(use -> require(use.variable(), context));
        return jsonTemplate.fill(context.variables(), (template, variables) -> {
            var text = new StringBuilder();
            for (TextTemplate.Piece piece : template.pieces()) {
                SpeechMarkdownMessage speechMarkdownMessage = words(piece, context.with(variables));
                text.append(
                        piece instanceof TextTemplate.Nested
                                ? speechMarkdownMessage.displayText()
                                : SpeechMarkdown.restore(speechMarkdownMessage.text()));
            }
            return TemplateValues.of(text.toString());
        });
    }

    private RenderedView choose(ReplyView view, RenderContext context) {
        return switch (view) {
            case ReplyView.Message message -> new RenderedView(words(message, context), null, Map.of(), context);
            case ReplyView.Conditional conditional ->
                conditional.when().isTrue(context.variables())
                        ? choose(conditional.view(), context)
                        : emptyView(context);
            case ReplyView.Variants variants -> variant(variants.options(), context);
            case ReplyView.Levels levels -> level(levels, context);
            case ReplyView.Parts all -> {
                ReplyView.Parts parts = all.forChannel(audience.channel());
                RenderedView inner = parts.message() == null ? emptyView(context) : choose(parts.message(), context);
                var extras = new LinkedHashMap<>(parts.extras());
                extras.putAll(inner.extras());
                SpeechMarkdownMessage reprompt = inner.reprompt() != null || parts.reprompt() == null
                        ? inner.reprompt()
                        : choose(parts.reprompt(), context.within("reprompt")).message();
                yield new RenderedView(inner.message(), reprompt, extras, context);
            }
        };
    }

    private RenderedView variant(List<ReplyView> options, RenderContext context) {
        List<Integer> matching = IntStream.range(0, options.size())
                .filter(i -> options.get(i) instanceof ReplyView.Conditional each
                        && each.when().isTrue(context.variables()))
                .boxed()
                .toList();
        var candidates = new ArrayList<>(
                matching.isEmpty()
                        ? IntStream.range(0, options.size())
                                .filter(i -> !(options.get(i) instanceof ReplyView.Conditional))
                                .boxed()
                                .toList()
                        : matching);
        if (candidates.isEmpty()) {
            return emptyView(context);
        }
        boolean several = candidates.size() > 1;
        candidates.removeIf(i -> several && i == history.lastVariant(context.place()));
        int chosen = candidates.get(ThreadLocalRandom.current().nextInt(candidates.size()));
        if (several) {
            history.recordVariant(context.place(), chosen);
        }
        return choose(
                options.get(chosen) instanceof ReplyView.Conditional each ? each.view() : options.get(chosen),
                context.within(String.valueOf(chosen)));
    }

    private RenderedView level(ReplyView.Levels levels, RenderContext context) {
        if (levels.levels().isEmpty()) {
            return emptyView(context);
        }
        long count = levels.by() == null
                ? history.consecutiveUses(context.view())
                : TemplateValues.number(levels.by().evaluate(context.variables()))
                        .map(BigDecimal::longValue)
                        .orElse(1L);
        int level = Math.clamp(count, 1, levels.levels().size());
        return choose(levels.levels().get(level - 1), context.within("level" + level));
    }

    private SpeechMarkdownMessage words(ReplyView.Message message, RenderContext context) {
        SpeechMarkdownMessage spoken = words(message.speech(), context);
        return message.text().equals(message.speech())
                ? spoken
                : new SpeechMarkdownMessage(
                        spoken.speech(), words(message.text(), context).text());
    }

    private SpeechMarkdownMessage words(TextTemplate template, RenderContext context) {
        return template.pieces().stream()
                .map(piece -> words(piece, context))
                .reduce(SpeechMarkdownMessage.NONE, SpeechMarkdownMessage::append);
    }

    private SpeechMarkdownMessage words(TextTemplate.Piece piece, RenderContext context) {
        return switch (piece) {
            case TextTemplate.Text text -> SpeechMarkdownMessage.markup(text.text());
            case TextTemplate.Nested nested ->
                render(
                                nested.key(),
                                passedVariables(nested, context).withFallback(context.variables()),
                                context.depth() + 1)
                        .message();
            case TextTemplate.Placeholder place -> sound(place, context).orElseGet(() -> value(place, context));
        };
    }

    private SpeechMarkdownMessage value(TextTemplate.Placeholder place, RenderContext context) {
        if (!place.value().hasFallback()) {
            place.value().uses().forEach(use -> require(use.variable(), context));
        }
        JsonNode value = place.value().evaluate(context.variables());
        var formats = new PlaceholderFormatter(context.locale(), audience.now());
        if (place.format().equals(PlaceholderFormatter.EACH)) {
            List<JsonNode> items = TemplateValues.items(value);
            return formats.list(
                    IntStream.range(0, items.size())
                            .mapToObj(i -> render(
                                            place.argument(),
                                            context.variables()
                                                    .with("item", items.get(i))
                                                    .with("position", TemplateValues.of(BigDecimal.valueOf(i + 1L))),
                                            context.depth() + 1)
                                    .message())
                            .toList(),
                    false);
        }
        return place.raw()
                ? SpeechMarkdownMessage.markup(TemplateValues.text(value))
                : formats.apply(place.format(), place.argument(), value);
    }

    private Optional<SpeechMarkdownMessage> sound(TextTemplate.Placeholder place, RenderContext context) {
        String name = place.value().toString();
        return views.sound(name, audience.locale())
                .filter(sound -> context.variables().get(name) == null)
                .map(sound -> {
                    String url = sound.url();
                    return url == null
                            ? SpeechMarkdownMessage.markup(sound.text())
                            : new SpeechMarkdownMessage(
                                    "<audio src=\"" + SpeechMarkdown.literal(url) + "\"/>", sound.text());
                });
    }

    /**
     * Returns the variables that {@code $t()} passes to the included view. Values are escaped as JSON text, so they
     * cannot change the structure of the JSON.
     */
    private static TemplateVariables passedVariables(TextTemplate.Nested nested, RenderContext context) {
        String json = nested.with().fill(context.variables(), (place, value) -> {
            String quoted = TemplateValues.of(value).toString();
            return quoted.substring(1, quoted.length() - 1);
        });
        try {
            return TemplateVariables.of(JsonMapper.shared().readTree(json));
        } catch (JacksonException e) {
            throw new TemplateException("In the view '%s', the variables passed to $t(%s) are not JSON."
                    .formatted(context.view(), nested.key()));
        }
    }

    private static void require(String variable, RenderContext context) {
        if (context.variables().get(variable) == null) {
            throw new TemplateException(
                    "The view '%s' uses the variable '%s', which is not defined.".formatted(context.view(), variable));
        }
    }

    private static RenderedView emptyView(RenderContext context) {
        return new RenderedView(SpeechMarkdownMessage.NONE, null, Map.of(), context);
    }
}
