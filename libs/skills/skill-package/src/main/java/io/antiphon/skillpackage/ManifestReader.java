package io.antiphon.skillpackage;

import io.antiphon.locales.Locales;
import static io.antiphon.skillpackage.Wording.quote;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads {@code skill.json}. Store listings and endpoints concern Amazon alone and are passed over. */
final class ManifestReader {

    private static final KnownFields MANIFEST = KnownFields.of(
            "publishingInformation", "apis", "permissions", "events", "manifestVersion", "privacyAndCompliance");
    private static final KnownFields PUBLISHING = KnownFields.of("locales");
    private static final KnownFields LISTING = KnownFields.of("name");
    private static final KnownFields DIALOG_MANAGEMENT =
            KnownFields.of("sessionStartDelegationStrategy", "dialogManagers");
    private static final KnownFields EVENTS = KnownFields.of("subscriptions", "publications");

    private ManifestReader() {}

    static boolean matches(Node root) {
        return Stream.concat(Stream.of("manifest", "skillManifest"), MANIFEST.names().stream())
                .anyMatch(root::has);
    }

    /** @param modelled the locales that have a model file, which the manifest's are checked against */
    static Optional<Manifest> read(Node root, Set<Locale> modelled) {
        if (!matches(root)) {
            KnownFields.of("manifest").checkTypos(root);
            root.error(
                    "This is not a skill manifest.",
                    "Write it as {\"manifest\": {\"publishingInformation\": {\"locales\": {...}}}}.");
            return Optional.empty();
        }
        Node manifest = Manifest.within(root);
        if (!manifest.requireObject()) {
            return Optional.empty();
        }
        MANIFEST.checkTypos(manifest);
        UnsupportedFeatures.inManifest(manifest);
        Map<Locale, Node> listings = listings(manifest, modelled);
        var names = new LinkedHashMap<Locale, String>();
        listings.forEach((locale, listing) -> listing.get("name").text().ifPresent(name -> names.put(locale, name)));
        Set<String> interfaces = names(
                manifest.get("apis").get("custom").get("interfaces"), "type", UnsupportedFeatures::deviceInterface);
        Node events = EVENTS.checkTypos(manifest.get("events"));
        return Optional.of(new Manifest(
                listings.keySet(),
                names,
                names(manifest.get("permissions"), "name", unless(Vocabulary.PERMISSIONS, "permission")),
                names(events.get("subscriptions"), "eventName", unless(Vocabulary.SUBSCRIPTIONS, "event")),
                names(events.get("publications"), "eventName", ManifestReader::publication),
                interfaces,
                opener(manifest.get("apis").get("custom").get("dialogManagement"))));
    }

    private static Manifest.Opener opener(Node management) {
        Node target = DIALOG_MANAGEMENT
                .checkTypos(management)
                .get("sessionStartDelegationStrategy")
                .get("target");
        return target.text()
                .map(name -> switch (name) {
                    case "skill" -> Manifest.Opener.SKILL;
                    case "AMAZON.Conversations" -> Manifest.Opener.CONVERSATIONS;
                    default -> {
                        target.error(
                                "%s cannot start a session.".formatted(quote(name)),
                                "Write \"skill\" or \"AMAZON.Conversations\".");
                        yield Manifest.Opener.UNSTATED;
                    }
                })
                .orElse(Manifest.Opener.UNSTATED);
    }

    /** A name of the skill's own is for a schema of its own. */
    private static void publication(String name, Node node) {
        if (Vocabulary.looksBuiltIn(name)) {
            unless(Vocabulary.PUBLICATIONS, "proactive event").accept(name, node);
        }
    }

    private static Map<Locale, Node> listings(Node manifest, Set<Locale> modelled) {
        var listings = new LinkedHashMap<Locale, Node>();
        Node locales =
                PUBLISHING.checkTypos(manifest.get("publishingInformation")).get("locales");
        locales.object().fields().forEach((tag, listing) -> {
            Optional<Locale> locale = Locales.parse(tag);
            if (locale.isEmpty()) {
                listing.warn("%s is not a locale and is ignored.".formatted(quote(tag)), "Write a tag such as en-US.");
                return;
            }
            listings.put(locale.get(), LISTING.checkTypos(listing));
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

    /** Amazon wraps each name in an object; people also write it bare. */
    private static Set<String> names(Node list, String field, BiConsumer<String, Node> check) {
        var names = new LinkedHashSet<String>();
        for (Node item : list.items()) {
            Node node = item.isObject() ? item.get(field) : item;
            node.required("The item of " + quote(list.field())).ifPresent(name -> {
                check.accept(name, node);
                names.add(name);
            });
        }
        return names;
    }

    private static BiConsumer<String, Node> unless(Vocabulary known, String kind) {
        return (name, node) -> {
            if (!known.contains(name)) {
                node.warn(
                        "The %s %s is not supported.".formatted(kind, quote(name)),
                        node.didYouMean(name, known.names()) + "Correct it, or let the skill work without it.");
            }
        };
    }
}
