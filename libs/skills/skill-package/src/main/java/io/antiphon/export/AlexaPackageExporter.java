package io.antiphon.export;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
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

/** Exports a skill as a {@code skill-package} folder, which the ASK CLI and Amazon's console can import. */
public final class AlexaPackageExporter {
    private static final String FOLDER = "skill-package/";

    private final SkillFiles files;
    private final SkillPackage skill;
    private final String root;
    private final ExportResult result = new ExportResult();

    private AlexaPackageExporter(SkillFiles files, SkillPackage skill) {
        this.files = files;
        this.skill = skill;
        this.root = skill.folder().isEmpty() ? "" : skill.folder() + "/";
    }

    /** Exports the skill. If {@code endpoint} is null, the manifest keeps the endpoint that it already has. */
    public static ExportResult export(SkillFiles files, SkillPackage skill, @Nullable String endpoint) {
        return new AlexaPackageExporter(files, skill).write(endpoint);
    }

    private ExportResult write(@Nullable String endpoint) {
        ObjectNode manifest = readManifest();
        manifest.putIfAbsent("manifestVersion", manifest.stringNode("1.0"));
        ObjectNode listings = manifest.withObject("/publishingInformation/locales");
        for (Locale own : locales()) {
            String tag = Locales.withCountry(own).toLanguageTag();
            Optional<InteractionModel> model = skill.closestLocale(own).map(skill.models()::get);
            Optional.ofNullable(listings.remove(own.toLanguageTag())).ifPresent(listing -> listings.set(tag, listing));
            listings.withObjectProperty(tag)
                    .putIfAbsent(
                            "name",
                            manifest.stringNode(
                                    model.map(InteractionModel::invocationName).orElse("")));
            model.ifPresent(found ->
                    result.add(FOLDER + "interactionModels/custom/" + tag + ".json", AlexaModelWriter.toJson(found)));
        }
        ObjectNode custom = manifest.withObject("/apis/custom");
        if (endpoint != null) {
            ObjectNode own = ExportResult.object().put("uri", endpoint).put("sslCertificateType", "Trusted");
            custom.without("regions").set("endpoint", own);
            if (manifest.get("events") instanceof ObjectNode events) {
                events.without("regions").set("endpoint", own);
            }
        } else if (!custom.has("endpoint")) {
            result.notes().add("The manifest has no endpoint. Export again with --url, or set it in Amazon's console.");
        }
        result.add(FOLDER + "skill.json", ExportResult.object().set("manifest", manifest));
        copyOtherFiles();
        return result;
    }

    /**
     * Returns the locales to export. A model for a whole language is exported for each of the language's countries in
     * the manifest, or else for the language's main country.
     */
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

    private ObjectNode readManifest() {
        JsonNode json = Stream.of(root + FOLDER + "skill.json", root + "skill.json")
                .flatMap(path -> SourceFile.read(files, path, new FindingCollector()).stream())
                .map(SkillManifest::unwrap)
                .map(SourceNode::toJson)
                .findFirst()
                .orElseGet(ExportResult::object);
        return json instanceof ObjectNode object ? object : ExportResult.object();
    }

    private void copyOtherFiles() {
        Pattern alexaFiles =
                Pattern.compile(Pattern.quote(root) + "(?:skill-package/)?((?:conversations|response|tasks)/.+)");
        for (String path : files.paths()) {
            Matcher match = alexaFiles.matcher(path);
            if (match.matches() && path.matches(".*\\.(json|acdl)")) {
                result.files().put(FOLDER + match.group(1), files.content(path).orElseThrow());
            } else if (match.matches()) {
                result.notes().add("%s is left out: Amazon accepts only JSON there.".formatted(path));
            }
        }
    }
}
