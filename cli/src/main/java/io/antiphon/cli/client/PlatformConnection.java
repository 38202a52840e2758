package io.antiphon.cli.client;

import java.util.Optional;
import java.util.function.Function;

/**
 * A platform that a command may use.
 *
 * @param secrets the client secret of a skill, by its id, where that is known
 */
public record PlatformConnection(PlatformHttpClient client, Function<String, Optional<String>> secrets) {
    public SkillApiClient skill(String id) {
        return new SkillApiClient(client, id);
    }
}
