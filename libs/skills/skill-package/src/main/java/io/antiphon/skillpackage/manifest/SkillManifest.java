package io.antiphon.skillpackage.manifest;

import io.antiphon.interactionmodel.OrderedCopies;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What the platform uses of {@code skill.json}.
 *
 * @param locales every locale that the skill is published in, with or without a name
 * @param names the skill's display name in each locale that gives one
 * @param permissions the scopes that the skill may ask its users for
 * @param subscriptions the events that the skill wants to hear of, such as {@code SKILL_ENABLED}
 * @param publications the proactive events that the skill sends, such as {@code AMAZON.OrderStatus.Updated}
 * @param interfaces the abilities of devices that the skill uses, such as {@code AUDIO_PLAYER}
 */
public record SkillManifest(
        Set<Locale> locales,
        Map<Locale, String> names,
        Set<String> permissions,
        Set<String> subscriptions,
        Set<String> publications,
        Set<String> interfaces,
        SessionStarter opener) {

    /** Who has the first turn of a conversation, in a skill with dialogs in ACDL. */
    public enum SessionStarter {
        SKILL,
        CONVERSATIONS,
        UNSTATED
    }

    /** Stands in where a package has no {@code skill.json}. */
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

    /** The manifest in a {@code skill.json}, which Amazon's tools have wrapped in two ways, and authors in none. */
    public static SourceNode unwrap(SourceNode file) {
        return file.has("manifest")
                ? file.get("manifest")
                : file.get("skillManifest").or(file);
    }
}
