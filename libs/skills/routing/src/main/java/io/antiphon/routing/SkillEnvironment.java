package io.antiphon.routing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The settings that change a skill from outside its package.
 *
 * @param stage chooses the file {@code config.STAGE.yaml}
 * @param environment returns the operator's value for a configuration path, such as {@code bank.url}
 * @param replies JSON views, by locale, that override the package's own views
 */
public record SkillEnvironment(
        String stage, Function<String, Optional<String>> environment, Map<Locale, String> replies) {

    public static SkillEnvironment of(String stage) {
        return new SkillEnvironment(stage, path -> Optional.empty(), Map.of());
    }
}
