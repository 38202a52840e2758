package io.antiphon.skillpackage.manifest;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.amazonnames.AmazonNames;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads and checks {@code skill.json}. It skips the store listings and endpoints, which only Amazon uses. */
public final class SkillManifestReader {

    private static final UnknownFieldChecker MANIFEST = UnknownFieldChecker.of(
            "publishingInformation", "apis", "permissions", "events", "manifestVersion", "privacyAndCompliance");
    private static final UnknownFieldChecker PUBLISHING = UnknownFieldChecker.of("locales");
    private static final UnknownFieldChecker LISTING = UnknownFieldChecker.of("name");
    private static final UnknownFieldChecker DIALOG_MANAGEMENT =
            UnknownFieldChecker.of("sessionStartDelegationStrategy", "dialogManagers");
    private static final UnknownFieldChecker EVENTS = UnknownFieldChecker.of("subscriptions", "publications");

    private SkillManifestReader() {}

    public static boolean matches(SourceNode root) {
        return Stream.concat(Stream.of("manifest", "skillManifest"), MANIFEST.names().stream())
                .anyMatch(root::has);
    }

    /**
     * Reads the manifest.
     *
     * @param modelled the locales that have a model file. Any other locale in the manifest gets a warning
     */
    public static Optional<SkillManifest> read(SourceNode root, Set<Locale> modelled) {
        if (!matches(root)) {
            UnknownFieldChecker.of("manifest").warnOfTypos(root);
            root.error(
                    "This is not a skill manifest.",
                    "Write it as {\"manifest\": {\"publishingInformation\": {\"locales\": {...}}}}.");
            return Optional.empty();
        }
        SourceNode manifest = SkillManifest.unwrap(root);
        if (!manifest.requireObject()) {
            return Optional.empty();
        }
        MANIFEST.warnOfTypos(manifest);
        UnsupportedFeatureChecker.checkManifest(manifest);
        Map<Locale, SourceNode> listings = readListings(manifest, modelled);
        var names = new LinkedHashMap<Locale, String>();
        listings.forEach((locale, listing) -> listing.get("name").text().ifPresent(name -> names.put(locale, name)));
        Set<String> interfaces = readNames(
                manifest.get("apis").get("custom").get("interfaces"),
                "type",
                UnsupportedFeatureChecker::warnOfDeviceInterface);
        SourceNode events = EVENTS.warnOfTypos(manifest.get("events"));
        return Optional.of(new SkillManifest(
                listings.keySet(),
                names,
                readNames(manifest.get("permissions"), "name", warnUnlessKnown(AmazonNames.PERMISSIONS, "permission")),
                readNames(
                        events.get("subscriptions"), "eventName", warnUnlessKnown(AmazonNames.SUBSCRIPTIONS, "event")),
                readNames(events.get("publications"), "eventName", SkillManifestReader::checkPublication),
                interfaces,
                readSessionStarter(manifest.get("apis").get("custom").get("dialogManagement"))));
    }

    private static SkillManifest.SessionStarter readSessionStarter(SourceNode management) {
        SourceNode target = DIALOG_MANAGEMENT
                .warnOfTypos(management)
                .get("sessionStartDelegationStrategy")
                .get("target");
        return target.text()
                .map(name -> switch (name) {
                    case "skill" -> SkillManifest.SessionStarter.SKILL;
                    case "AMAZON.Conversations" -> SkillManifest.SessionStarter.CONVERSATIONS;
                    default -> {
                        target.error(
                                "%s cannot start a session.".formatted(quote(name)),
                                "Write \"skill\" or \"AMAZON.Conversations\".");
                        yield SkillManifest.SessionStarter.UNSTATED;
                    }
                })
                .orElse(SkillManifest.SessionStarter.UNSTATED);
    }

    /** Checks only {@code AMAZON.*} names. Any other name refers to an event schema that the skill defines itself. */
    private static void checkPublication(String name, SourceNode node) {
        if (AmazonNames.looksBuiltIn(name)) {
            warnUnlessKnown(AmazonNames.PUBLICATIONS, "proactive event").accept(name, node);
        }
    }

    private static Map<Locale, SourceNode> readListings(SourceNode manifest, Set<Locale> modelled) {
        var listings = new LinkedHashMap<Locale, SourceNode>();
        SourceNode locales =
                PUBLISHING.warnOfTypos(manifest.get("publishingInformation")).get("locales");
        locales.expectObject().fields().forEach((tag, listing) -> {
            Optional<Locale> locale = Locales.parse(tag);
            if (locale.isEmpty()) {
                listing.warn("%s is not a locale and is ignored.".formatted(quote(tag)), "Write a tag such as en-US.");
                return;
            }
            listings.put(locale.get(), LISTING.warnOfTypos(listing));
            List<Locale> serving = List.of(locale.get(), Locale.of(locale.get().getLanguage()));
            if (!modelled.isEmpty() && serving.stream().noneMatch(modelled::contains)) {
                listing.warn(
                        "The locale %s has no interaction model.".formatted(quote(tag)),
                        "Add %s.json to the models, or remove the locale."
                                .formatted(locale.get().toLanguageTag()));
            }
        });
        return listings;
    }

    /** Reads a list of names. Amazon wraps each name in an object, but authors also write plain strings. */
    private static Set<String> readNames(SourceNode list, String field, BiConsumer<String, SourceNode> check) {
        var names = new LinkedHashSet<String>();
        for (SourceNode item : list.items()) {
            SourceNode node = item.isObject() ? item.get(field) : item;
            node.requiredText("The item of " + quote(list.field())).ifPresent(name -> {
                check.accept(name, node);
                names.add(name);
            });
        }
        return names;
    }

    private static BiConsumer<String, SourceNode> warnUnlessKnown(AmazonNames known, String kind) {
        return (name, node) -> {
            if (!known.contains(name)) {
                node.warn(
                        "The %s %s is not supported.".formatted(kind, quote(name)),
                        node.didYouMean(name, known.names())
                                + "Correct the name, or change the skill so that it works without it.");
            }
        };
    }
}
