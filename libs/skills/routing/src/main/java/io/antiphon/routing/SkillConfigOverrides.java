package io.antiphon.routing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The settings that change a skill from outside its package.
 *
 * @param stage chooses the file {@code config.STAGE.yaml}
 * @param environment returns the operator's value for a configuration path, such as {@code bank.url}
 * @param replies JSON views, by locale, that override the package's own views
 * @param channels returns the channel names that handlers may use. It is called only if a handler names a channel,
 *     because finding the names takes time. If the list is empty, the names are not checked
 */
public record SkillConfigOverrides(
        String stage,
        Function<String, Optional<String>> environment,
        Map<Locale, String> replies,
        Supplier<List<String>> channels) {

    public SkillConfigOverrides(
            String stage, Function<String, Optional<String>> environment, Map<Locale, String> replies) {
        this(stage, environment, replies, List::of);
    }

    public static SkillConfigOverrides of(String stage) {
        return new SkillConfigOverrides(stage, path -> Optional.empty(), Map.of());
    }

    public SkillConfigOverrides withChannels(Supplier<List<String>> names) {
        return new SkillConfigOverrides(stage, environment, replies, names);
    }
}
