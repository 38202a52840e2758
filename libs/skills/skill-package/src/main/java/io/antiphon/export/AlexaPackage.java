package io.antiphon.export;

import io.antiphon.skillpackage.Findings;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.Manifest;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.SkillPackage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code skill-package} folder that Amazon's command line and console import. */
public final class AlexaPackage {
    private static final String FOLDER = "skill-package/";

    private final SkillFiles files;
    private final SkillPackage skill;
    private final String root;
    private final Exported exported = new Exported();

    private AlexaPackage(SkillFiles files, SkillPackage skill) {
        this.files = files;
        this.skill = skill;
        this.root = skill.folder().isEmpty() ? "" : skill.folder() + "/";
    }

    /** With no endpoint, the manifest keeps any that it has. */
    public static Exported of(SkillFiles files, SkillPackage skill, @Nullable String endpoint) {
        return new AlexaPackage(files, skill).write(endpoint);
    }

    private Exported write(@Nullable String endpoint) {
        ObjectNode manifest = ownManifest();
        manifest.putIfAbsent("manifestVersion", manifest.stringNode("1.0"));
        ObjectNode listings = manifest.withObject("/publishingInformation/locales");
        for (Locale own : locales()) {
            String tag = Locales.withCountry(own).toLanguageTag();
            Optional<InteractionModel> model = skill.closest(own).map(skill.models()::get);
            Optional.ofNullable(listings.remove(own.toLanguageTag())).ifPresent(listing -> listings.set(tag, listing));
            listings.withObjectProperty(tag)
                    .putIfAbsent(
                            "name",
                            manifest.stringNode(
                                    model.map(InteractionModel::invocationName).orElse("")));
            model.ifPresent(
                    found -> exported.add(FOLDER + "interactionModels/custom/" + tag + ".json", AlexaModel.of(found)));
        }
        ObjectNode custom = manifest.withObject("/apis/custom");
        if (endpoint != null) {
            ObjectNode own = Exported.object().put("uri", endpoint).put("sslCertificateType", "Trusted");
            custom.without("regions").set("endpoint", own);
            if (manifest.get("events") instanceof ObjectNode events) {
                events.without("regions").set("endpoint", own);
            }
        } else if (!custom.has("endpoint")) {
            exported.notes()
                    .add("The manifest has no endpoint. Export again with --url, or set it in Amazon's console.");
        }
        exported.add(FOLDER + "skill.json", Exported.object().set("manifest", manifest));
        copyTheRest();
        return exported;
    }

    /** A model for a whole language serves those of its countries that the manifest lists, or else the main one. */
    private List<Locale> locales() {
        Set<Locale> listed = skill.manifest().locales();
        return Stream.concat(
                        listed.stream(),
                        skill.locales().stream()
                                .filter(own -> !own.getCountry().isEmpty()
                                        || listed.stream()
                                                .noneMatch(other ->
                                                        other.getLanguage().equals(own.getLanguage()))))
                .distinct()
                .toList();
    }

    private ObjectNode ownManifest() {
        JsonNode json = Stream.of(root + FOLDER + "skill.json", root + "skill.json")
                .flatMap(path -> JsonFile.read(files, path, new Findings()).stream())
                .map(Manifest::within)
                .map(Node::toJson)
                .findFirst()
                .orElseGet(Exported::object);
        return json instanceof ObjectNode object ? object : Exported.object();
    }

    private void copyTheRest() {
        Pattern amazons =
                Pattern.compile(Pattern.quote(root) + "(?:skill-package/)?((?:conversations|response|tasks)/.+)");
        for (String path : files.paths()) {
            Matcher match = amazons.matcher(path);
            if (match.matches() && path.matches(".*\\.(json|acdl)")) {
                exported.files()
                        .put(FOLDER + match.group(1), files.content(path).orElseThrow());
            } else if (match.matches()) {
                exported.notes().add("%s is left out: Amazon takes only JSON there.".formatted(path));
            }
        }
    }
}
