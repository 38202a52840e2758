package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import tools.jackson.databind.JsonNode;

/**
 * A parsed document in APL for Audio (APLA), which can be rendered as speech. It is thread-safe.
 *
 * <pre>{@code
 * Speech speech = AplaDocument.read(json).render(payload, Locale.US, new Random(1));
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

    /** Parses and checks a document. Errors are reported as findings of the node's file. */
    public static AplaDocument read(SourceNode root) {
        return new AplaDocumentReader(root).read();
    }

    /**
     * Renders the document as speech, which may be empty.
     *
     * @param random the source of every random choice
     * @throws AplaRenderException if rendering exceeds a limit
     */
    public Speech render(JsonNode payload, Locale locale, RandomGenerator random) {
        AplaScope scope = new AplaScope(random)
                .with("environment", AplaValues.NODES.objectNode().put("alexaLocale", locale.toLanguageTag()))
                .with("payload", payload);
        for (AplaComponent.Binding parameter : main.parameters()) {
            // Any other parameter gets the payload's field of that name. A sole parameter gets the whole payload if
            // there is no such field.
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
