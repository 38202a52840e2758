package io.antiphon.routing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What changes a skill from outside its package.
 *
 * @param stage chooses the file {@code config.STAGE.yaml}
 * @param environment gives the operator's value for a path in the configuration, such as {@code bank.url}
 * @param replies JSON that goes before the package's own views, by locale
 */
public record SkillEnvironment(
        String stage, Function<String, Optional<String>> environment, Map<Locale, String> replies) {

    public static SkillEnvironment of(String stage) {
        return new SkillEnvironment(stage, path -> Optional.empty(), Map.of());
    }
}
