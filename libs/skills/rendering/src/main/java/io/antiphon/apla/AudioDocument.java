package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import tools.jackson.databind.JsonNode;

/**
 * A document in APL for Audio. Safe for any number of threads.
 *
 * <pre>{@code
 * Speech speech = AudioDocument.read(json).render(payload, Locale.US, new Random(1));
 * }</pre>
 */
public final class AudioDocument {

    private final List<Component.Binding> resources;
    private final Component.Composition main;
    private final Map<String, Component.Composition> compositions;

    AudioDocument(
            List<Component.Binding> resources,
            Component.Composition main,
            Map<String, Component.Composition> compositions) {
        this.resources = resources;
        this.main = main;
        this.compositions = compositions;
    }

    /** Its faults become findings of the node's file. */
    public static AudioDocument read(Node root) {
        return new DocumentReader(root).read();
    }

    /**
     * Gives its speech, which may be empty. Throws {@link RenderException} past a limit.
     *
     * @param dice makes every random choice
     */
    public Speech render(JsonNode payload, Locale locale, RandomGenerator dice) {
        Scope scope = new Scope(dice)
                .with("environment", Values.NODES.objectNode().put("alexaLocale", locale.toLanguageTag()))
                .with("payload", payload);
        for (Component.Binding parameter : main.parameters()) {
            // Any other name stands for that field of the payload, or for all of it if it has no such field.
            if (!parameter.name().equals("payload")) {
                scope = scope.with(
                        parameter.name(),
                        payload.has(parameter.name()) || main.parameters().size() > 1
                                ? Values.at(payload, Values.of(parameter.name()))
                                : payload);
            }
        }
        for (Component.Binding resource : resources) {
            scope = scope.with(resource.name(), resource.value().value(scope));
        }
        return new Rendering(compositions).of(main.items(), scope);
    }
}
