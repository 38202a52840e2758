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
 * What a skill declares about itself.
 *
 * @param models none for a skill that only handles events
 * @param folder the project's own among the package's files. It is empty if that is their root
 * @param apis the names of the arguments of each action that its ACDL declares, by the action's full name
 * @param applicationId the id that Amazon gave the skill, if the project has it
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

    /** The locales of the models, or those of the manifest if there is no model, sorted by tag. */
    public List<Locale> locales() {
        return (models.isEmpty() ? manifest.locales() : models.keySet())
                .stream().sorted(comparing(Locale::toLanguageTag)).toList();
    }

    /** Of its {@link #locales}. Empty if the skill does not speak the language. */
    public Optional<Locale> closestLocale(Locale wanted) {
        return Locales.closest(locales(), wanted);
    }

    /** The locale in which to serve a user who wants the given one. Empty if the skill does not speak the language. */
    public Optional<Locale> servingLocale(Locale wanted) {
        return locales().isEmpty()
                ? Optional.of(wanted)
                : closestLocale(wanted)
                        .map(found -> found.getCountry().isEmpty() ? Locales.withCountry(wanted) : found);
    }

    /** English if the skill speaks it, or else its first locale. */
    public Locale defaultLocale() {
        return servingLocale(Locale.US)
                .orElseGet(() -> Locales.withCountry(locales().getFirst()));
    }

    /** Those of every model. */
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
