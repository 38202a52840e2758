package io.antiphon.cli.client;

import java.util.Optional;
import java.util.function.Function;

/**
 * The HTTP client and the secrets that a command uses to call a platform.
 *
 * @param secrets returns the client secret for a skill id, if the secret is known
 */
public record PlatformConnection(PlatformHttpClient client, Function<String, Optional<String>> secrets) {
    public SkillApiClient skill(String id) {
        return new SkillApiClient(client, id);
    }
}
