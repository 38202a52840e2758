package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.SsmlFragment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Gathers the speech of one document for one payload. */
final class Rendering {

    private static final int DEEPEST = 100;
    private static final int LONGEST_BREAK_MILLIS = 10_000;

    private static final Pattern PLAYABLE = Pattern.compile("(?i)(https|soundbank)://\\S+");

    private final Map<String, Component.Composition> compositions;
    private Speech speech = Speech.plain("");
    private int depth;

    Rendering(Map<String, Component.Composition> compositions) {
        this.compositions = compositions;
    }

    static boolean isSsml(String contentType) {
        return contentType.equalsIgnoreCase("SSML");
    }

    static Speech ssml(String markup) {
        return new SsmlFragment(markup).speech();
    }

    Speech of(List<Component> items, Scope scope) {
        one(items, scope, false);
        return speech;
    }

    /** Whether any of them applies. */
    private boolean one(List<Component> items, Scope scope, boolean atRandom) {
        for (Component item : atRandom ? shuffled(items, scope) : items) {
            if (render(item, scope)) {
                return true;
            }
        }
        return false;
    }

    private boolean render(Component component, Scope outer) {
        outer.spend(1);
        if (!Values.isTrue(component.when().value(outer))) {
            return false;
        }
        if (++depth > DEEPEST) {
            throw new RenderException("Its components are nested more than %d deep. A composition may be using itself."
                    .formatted(DEEPEST));
        }
        Scope scope = outer;
        for (Component.Binding binding : component.bindings()) {
            scope = scope.with(binding.name(), binding.value().value(scope));
        }
        render(component.body(), scope);
        depth--;
        return true;
    }

    private void render(Component.Body body, Scope scope) {
        switch (body) {
            case Component.Words words -> add(words(words, scope));
            case Component.Audio audio -> {
                String source = Values.text(audio.source().value(scope));
                if (PLAYABLE.matcher(source).matches()) {
                    add(ssml("<audio src=\"%s\"/>".formatted(Speech.escape(source))));
                }
            }
            case Component.Silence silence ->
                add(ssml("<break time=\"%dms\"/>"
                        .formatted(Math.clamp(
                                (long) Values.number(silence.milliseconds().value(scope)), 0, LONGEST_BREAK_MILLIS))));
            case Component.Sequence(List<Component> items, Expression data)
            when data != null -> forEach(data, scope).forEach(each -> one(items, each, false));
            case Component.Sequence sequence -> sequence.items().forEach(item -> render(item, scope));
            case Component.Selection selection -> select(selection, scope);
            case Component.Use use -> compose(use, scope);
        }
    }

    private void select(Component.Selection selection, Scope scope) {
        List<Scope> rounds = selection.data() == null ? List.of() : forEach(selection.data(), scope);
        for (Scope each :
                rounds.isEmpty() ? List.of(scope) : selection.randomData() ? shuffled(rounds, scope) : rounds) {
            if (one(selection.items(), each, selection.randomItem())) {
                return;
            }
        }
    }

    private void compose(Component.Use use, Scope scope) {
        Optional.ofNullable(compositions.get(use.name())).ifPresent(composition -> {
            var arguments = new HashMap<String, JsonNode>();
            composition
                    .parameters()
                    .forEach(parameter -> arguments.put(
                            parameter.name(),
                            use.arguments()
                                    .getOrDefault(parameter.name(), parameter.value())
                                    .value(scope)));
            one(composition.items(), scope.with(arguments), false);
        });
    }

    private static List<Scope> forEach(Expression data, Scope scope) {
        List<JsonNode> items = Values.items(data.value(scope));
        scope.spend(items.size());
        return IntStream.range(0, items.size())
                .mapToObj(i -> scope.with(Map.of(
                        "data",
                        items.get(i),
                        "index",
                        Values.of(i),
                        "ordinal",
                        Values.of(i + 1),
                        "length",
                        Values.of(items.size()))))
                .toList();
    }

    private static Speech words(Component.Words words, Scope scope) {
        if (!isSsml(Values.text(words.contentType().value(scope)))) {
            return plain(Values.text(words.content().value(scope)));
        }
        String markup = words.content().markup(scope);
        try {
            return ssml(markup);
        } catch (IllegalArgumentException malformed) {
            return Speech.plain(new SsmlFragment(markup).words());
        }
    }

    private static Speech plain(String text) {
        return Speech.plain(text.replaceAll("\\s+", " ").strip());
    }

    private void add(Speech more) {
        if (!more.text().isEmpty() || more.ssml() != null) {
            speech = speech.text().isEmpty() && speech.ssml() == null ? more : speech.followedBy(more);
            Values.bounded(speech.toSsml());
        }
    }

    private static <T> List<T> shuffled(List<T> items, Scope scope) {
        scope.spend(items.size());
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, scope.dice());
        return copy;
    }
}
