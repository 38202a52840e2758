package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.model.SsmlFragment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Renders one APLA document for one payload, and collects the resulting speech. */
final class AplaRenderer {

    private static final int MAX_DEPTH = 100;
    private static final int MAX_BREAK_MILLIS = 10_000;

    private static final Pattern PLAYABLE = Pattern.compile("(?i)(https|soundbank)://\\S+");

    private final Map<String, AplaComponent.Composition> compositions;
    private Speech speech = Speech.plain("");
    private int depth;

    AplaRenderer(Map<String, AplaComponent.Composition> compositions) {
        this.compositions = compositions;
    }

    static boolean isSsml(String contentType) {
        return contentType.equalsIgnoreCase("SSML");
    }

    static Speech ssml(String markup) {
        return new SsmlFragment(markup).toSpeech();
    }

    Speech renderDocument(List<AplaComponent> items, AplaScope scope) {
        renderFirstMatch(items, scope, false);
        return speech;
    }

    /** Renders the first item whose condition is true, and returns whether there was one. */
    private boolean renderFirstMatch(List<AplaComponent> items, AplaScope scope, boolean atRandom) {
        for (AplaComponent item : atRandom ? shuffled(items, scope) : items) {
            if (render(item, scope)) {
                return true;
            }
        }
        return false;
    }

    private boolean render(AplaComponent component, AplaScope outer) {
        outer.countSteps(1);
        if (!AplaValues.isTrue(component.when().evaluate(outer))) {
            return false;
        }
        if (++depth > MAX_DEPTH) {
            throw new AplaRenderException(
                    "The document's components are nested more than %d deep. A composition may be using itself."
                            .formatted(MAX_DEPTH));
        }
        AplaScope scope = outer;
        for (AplaComponent.Binding binding : component.bindings()) {
            scope = scope.with(binding.name(), binding.value().evaluate(scope));
        }
        render(component.body(), scope);
        depth--;
        return true;
    }

    private void render(AplaComponent.Body body, AplaScope scope) {
        switch (body) {
            case AplaComponent.SpeechContent speechContent -> add(renderSpeech(speechContent, scope));
            case AplaComponent.Audio audio -> {
                String source = AplaValues.text(audio.source().evaluate(scope));
                if (PLAYABLE.matcher(source).matches()) {
                    add(ssml("<audio src=\"%s\"/>".formatted(Speech.escape(source))));
                }
            }
            case AplaComponent.Silence silence ->
                add(ssml("<break time=\"%dms\"/>"
                        .formatted(Math.clamp(
                                (long) AplaValues.number(silence.milliseconds().evaluate(scope)),
                                0,
                                MAX_BREAK_MILLIS))));
            case AplaComponent.Sequence(List<AplaComponent> items, AplaExpression data)
            when data != null -> scopesForData(data, scope).forEach(each -> renderFirstMatch(items, each, false));
            case AplaComponent.Sequence sequence -> sequence.items().forEach(item -> render(item, scope));
            case AplaComponent.Selection selection -> select(selection, scope);
            case AplaComponent.CompositionCall compositionCall -> compose(compositionCall, scope);
        }
    }

    private void select(AplaComponent.Selection selection, AplaScope scope) {
        List<AplaScope> rounds = selection.data() == null ? List.of() : scopesForData(selection.data(), scope);
        for (AplaScope each :
                rounds.isEmpty() ? List.of(scope) : selection.randomData() ? shuffled(rounds, scope) : rounds) {
            if (renderFirstMatch(selection.items(), each, selection.randomItem())) {
                return;
            }
        }
    }

    private void compose(AplaComponent.CompositionCall compositionCall, AplaScope scope) {
        Optional.ofNullable(compositions.get(compositionCall.name())).ifPresent(composition -> {
            var arguments = new HashMap<String, JsonNode>();
            composition
                    .parameters()
                    .forEach(parameter -> arguments.put(
                            parameter.name(),
                            compositionCall
                                    .arguments()
                                    .getOrDefault(parameter.name(), parameter.value())
                                    .evaluate(scope)));
            renderFirstMatch(composition.items(), scope.with(arguments), false);
        });
    }

    private static List<AplaScope> scopesForData(AplaExpression data, AplaScope scope) {
        List<JsonNode> items = AplaValues.items(data.evaluate(scope));
        scope.countSteps(items.size());
        return IntStream.range(0, items.size())
                .mapToObj(i -> scope.with(Map.of(
                        "data",
                        items.get(i),
                        "index",
                        AplaValues.of(i),
                        "ordinal",
                        AplaValues.of(i + 1),
                        "length",
                        AplaValues.of(items.size()))))
                .toList();
    }

    private static Speech renderSpeech(AplaComponent.SpeechContent speechContent, AplaScope scope) {
        if (!isSsml(AplaValues.text(speechContent.contentType().evaluate(scope)))) {
            return plain(AplaValues.text(speechContent.content().evaluate(scope)));
        }
        String markup = speechContent.content().toSsml(scope);
        try {
            return ssml(markup);
        } catch (IllegalArgumentException malformed) {
            return Speech.plain(new SsmlFragment(markup).withoutTags());
        }
    }

    private static Speech plain(String text) {
        return Speech.plain(text.replaceAll("\\s+", " ").strip());
    }

    private void add(Speech more) {
        if (!more.text().isEmpty() || more.ssml() != null) {
            speech = speech.text().isEmpty() && speech.ssml() == null ? more : speech.followedBy(more);
            AplaValues.checkLength(speech.toSsml());
        }
    }

    private static <T> List<T> shuffled(List<T> items, AplaScope scope) {
        scope.countSteps(items.size());
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, scope.random());
        return copy;
    }
}
