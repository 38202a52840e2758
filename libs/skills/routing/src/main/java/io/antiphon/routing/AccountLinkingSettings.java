package io.antiphon.routing;

import io.antiphon.skillpackage.source.KnownFields;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/**
 * Where users sign in to link their account, by OAuth's authorization-code flow.
 *
 * @param secretInBody whether the client's credentials go in the token request's body, and not in its header
 */
public record AccountLinkingSettings(
        URI authorizationUrl,
        URI accessTokenUrl,
        String clientId,
        String clientSecret,
        List<String> scopes,
        boolean secretInBody) {

    private static final KnownFields FIELDS = KnownFields.of(
            "type", "authorizationUrl", "accessTokenUrl", "clientId", "clientSecret", "scopes", "accessTokenScheme");

    /** The fields are Amazon's. Settings that cannot work only warn, since a partner can still store tokens. */
    static Optional<AccountLinkingSettings> read(SourceNode node, JsonNode config) {
        JsonNode values =
                JsonTemplate.readAndFill(FIELDS.warnOfTypos(node), TemplateVariables.NONE.with("config", config));
        Function<String, String> text =
                name -> TemplateValues.text(values.path(name)).strip();
        Optional<URI> authorization = parseUrl(text.apply("authorizationUrl"));
        Optional<URI> token = parseUrl(text.apply("accessTokenUrl"));
        if (!List.of("", "AUTH_CODE").contains(text.apply("type"))
                || authorization.isEmpty()
                || token.isEmpty()
                || text.apply("clientId").isEmpty()) {
            node.warn(
                    "Users cannot link their account by these settings.",
                    "Give the type AUTH_CODE an authorizationUrl, an accessTokenUrl and a clientId, or store each user's token through the API.");
            return Optional.empty();
        }
        return Optional.of(new AccountLinkingSettings(
                authorization.get(),
                token.get(),
                text.apply("clientId"),
                text.apply("clientSecret"),
                TemplateValues.items(values.path("scopes")).stream()
                        .map(TemplateValues::text)
                        .toList(),
                text.apply("accessTokenScheme").equals("REQUEST_BODY_CREDENTIALS")));
    }

    private static Optional<URI> parseUrl(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(url -> url.getHost() != null
                            && List.of("http", "https").contains(String.valueOf(url.getScheme())));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return "AccountLinking[" + authorizationUrl + "]";
    }
}
