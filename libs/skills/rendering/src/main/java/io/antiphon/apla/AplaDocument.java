package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.source.SourceNode;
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
public final class AplaDocument {

    private final List<AplaComponent.Binding> resources;
    private final AplaComponent.Composition main;
    private final Map<String, AplaComponent.Composition> compositions;

    AplaDocument(
            List<AplaComponent.Binding> resources,
            AplaComponent.Composition main,
            Map<String, AplaComponent.Composition> compositions) {
        this.resources = resources;
        this.main = main;
        this.compositions = compositions;
    }

    /** Its faults become findings of the node's file. */
    public static AplaDocument read(SourceNode root) {
        return new AplaDocumentReader(root).read();
    }

    /**
     * Gives its speech, which may be empty. Throws {@link AplaRenderException} past a limit.
     *
     * @param dice makes every random choice
     */
    public Speech render(JsonNode payload, Locale locale, RandomGenerator dice) {
        AplaScope scope = new AplaScope(dice)
                .with("environment", AplaValues.NODES.objectNode().put("alexaLocale", locale.toLanguageTag()))
                .with("payload", payload);
        for (AplaComponent.Binding parameter : main.parameters()) {
            // Any other name stands for that field of the payload, or for all of it if it has no such field.
            if (!parameter.name().equals("payload")) {
                scope = scope.with(
                        parameter.name(),
                        payload.has(parameter.name()) || main.parameters().size() > 1
                                ? AplaValues.member(payload, AplaValues.of(parameter.name()))
                                : payload);
            }
        }
        for (AplaComponent.Binding resource : resources) {
            scope = scope.with(resource.name(), resource.value().evaluate(scope));
        }
        return new AplaRenderer(compositions).renderDocument(main.items(), scope);
    }
}
