package io.antiphon.skillpackage;

import static java.util.Comparator.comparing;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.OrderedCopies;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A skill's manifest and interaction models, as read from its package.
 *
 * @param models the interaction models by locale. A skill that only handles events has none
 * @param folder the project's folder among the package's files, or an empty string if the project is at the root
 * @param apis the argument names of each action that the skill's ACDL declares, by the action's full name
 * @param applicationId the id that Amazon gave the skill, or null if the project does not contain it
 */
public record SkillPackage(
        SkillManifest manifest,
        Map<Locale, InteractionModel> models,
        String folder,
        Map<String, List<String>> apis,
        @Nullable String applicationId) {

    public SkillPackage {
        models = OrderedCopies.copyOf(models);
        apis = OrderedCopies.copyOf(apis);
    }

    /** Returns the locales of the models, sorted by tag. If there is no model, returns the manifest's locales. */
    public List<Locale> locales() {
        return (models.isEmpty() ? manifest.locales() : models.keySet())
                .stream().sorted(comparing(Locale::toLanguageTag)).toList();
    }

    /**
     * Returns the best match among {@link #locales}. The result is empty if the skill does not support the language.
     */
    public Optional<Locale> closestLocale(Locale wanted) {
        return Locales.closest(locales(), wanted);
    }

    /**
     * Returns the locale in which to serve a user who wants the given locale. The result is empty if the skill does not
     * support the language.
     */
    public Optional<Locale> servingLocale(Locale wanted) {
        return locales().isEmpty()
                ? Optional.of(wanted)
                : closestLocale(wanted)
                        .map(found -> found.getCountry().isEmpty() ? Locales.withCountry(wanted) : found);
    }

    /** Returns English if the skill supports it, or else the skill's first locale. */
    public Locale defaultLocale() {
        return servingLocale(Locale.US)
                .orElseGet(() -> Locales.withCountry(locales().getFirst()));
    }

    /** Returns the intents of all models. */
    public Stream<IntentDefinition> intents() {
        return models.values().stream().flatMap(model -> model.intents().stream());
    }

    public Set<String> slotNames() {
        return intents()
                .flatMap(intent -> intent.slots().stream())
                .map(SlotDefinition::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
