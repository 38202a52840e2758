package io.antiphon.skillpackage.manifest;

import io.antiphon.interactionmodel.OrderedCopies;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The parts of a skill's {@code skill.json} that the platform uses.
 *
 * @param locales every locale that the skill is published in, with or without a name
 * @param names the skill's display name in each locale that has one
 * @param permissions the scopes that the skill may ask its users for
 * @param subscriptions the events that the skill subscribes to, such as {@code SKILL_ENABLED}
 * @param publications the proactive events that the skill sends, such as {@code AMAZON.OrderStatus.Updated}
 * @param interfaces the device interfaces that the skill uses, such as {@code AUDIO_PLAYER}
 * @param sessionStarter the manifest's {@code sessionStartDelegationStrategy}
 */
public record SkillManifest(
        Set<Locale> locales,
        Map<Locale, String> names,
        Set<String> permissions,
        Set<String> subscriptions,
        Set<String> publications,
        Set<String> interfaces,
        SessionStarter sessionStarter) {

    /** Says whether the skill's intents or its ACDL dialogs handle the first turn of a conversation. */
    public enum SessionStarter {
        SKILL,
        CONVERSATIONS,
        UNSTATED
    }

    /** Used for a package that has no {@code skill.json}. */
    public static final SkillManifest EMPTY =
            new SkillManifest(Set.of(), Map.of(), Set.of(), Set.of(), Set.of(), Set.of(), SessionStarter.UNSTATED);

    public SkillManifest {
        locales = OrderedCopies.copyOf(locales);
        names = OrderedCopies.copyOf(names);
        permissions = OrderedCopies.copyOf(permissions);
        subscriptions = OrderedCopies.copyOf(subscriptions);
        publications = OrderedCopies.copyOf(publications);
        interfaces = OrderedCopies.copyOf(interfaces);
    }

    /**
     * Returns the manifest object of a {@code skill.json}. Amazon's tools wrap it in {@code manifest} or
     * {@code skillManifest}, and some authors leave the wrapper out.
     */
    public static SourceNode unwrap(SourceNode file) {
        return file.has("manifest")
                ? file.get("manifest")
                : file.get("skillManifest").or(file);
    }
}
