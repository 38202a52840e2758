package io.antiphon.skillpackage;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a skill declares about itself.
 *
 * @param models none for a skill that only handles events
 * @param folder the project's own among the package's files. It is empty if that is their root
 * @param apis the names of the arguments of each action that its ACDL declares, by the action's full name
 */
public record SkillPackage(
        Manifest manifest, Map<Locale, InteractionModel> models, String folder, Map<String, List<String>> apis) {

    SkillPackage(Manifest manifest, Map<Locale, InteractionModel> models, String folder) {
        this(manifest, models, folder, Map.of());
    }

    public SkillPackage {
        models = InOrder.copyOf(models);
        apis = InOrder.copyOf(apis);
    }

    /** The locales of the models, or those of the manifest if there is no model, sorted by tag. */
    public List<Locale> locales() {
        return (models.isEmpty() ? manifest.locales() : models.keySet())
                .stream().sorted(comparing(Locale::toLanguageTag)).toList();
    }

    /**
     * The locale that serves a user best: the wanted one, else its bare language, else the language's main country
     * (en-US, de-DE), else the first of that language. Empty if the skill does not speak the language.
     */
    public Optional<Locale> closest(Locale wanted) {
        return locales().stream()
                .filter(locale -> locale.getLanguage().equals(wanted.getLanguage()))
                .min(comparing((Locale locale) -> !locale.equals(wanted))
                        .thenComparing(locale -> !locale.getCountry().equals(wanted.getCountry()))
                        .thenComparing(locale -> !locale.getCountry().isEmpty())
                        .thenComparing(locale -> !Locales.inMainCountry(locale))
                        .thenComparing(Locale::toLanguageTag));
    }
}
