package io.antiphon.routing;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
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
 * A skill's OAuth settings for account linking, which uses the authorization-code flow.
 *
 * @param secretInBody whether the client's credentials go in the token request's body instead of its header
 */
public record AccountLinkingSettings(
        URI authorizationUrl,
        URI accessTokenUrl,
        String clientId,
        String clientSecret,
        List<String> scopes,
        boolean secretInBody) {

    private static final UnknownFieldChecker FIELDS = UnknownFieldChecker.of(
            "type", "authorizationUrl", "accessTokenUrl", "clientId", "clientSecret", "scopes", "accessTokenScheme");

    /**
     * Reads the settings, which have Amazon's field names. Invalid settings cause only a warning, because a partner can
     * still store tokens through the API.
     */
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
                    "Users cannot link their account with these settings.",
                    "Use the type AUTH_CODE with an authorizationUrl, an accessTokenUrl and a clientId, or store each user's token through the API.");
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
        return "AccountLinkingSettings[" + authorizationUrl + "]";
    }
}
