package io.antiphon.skillpackage.manifest;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Warns about Alexa features that a package uses and Antiphon does not support. */
public final class UnsupportedFeatureChecker {

    private static final Set<String> SUPPORTED_APIS = Set.of("custom", "householdList");
    private static final Map<String, String> API_NAMES = Map.of(
            "smartHome", "smart home", "flashBriefing", "flash briefing", "alexaForBusiness", "Alexa for Business");
    private static final UnknownFieldChecker CUSTOM =
            UnknownFieldChecker.of("interfaces", "tasks", "dialogManagement", "connections");

    private static final Feature CONSOLE_DIALOGS = new Feature(
            "Alexa Conversations dialogs that were built in Amazon's console are",
            "Convert the dialogs, API definitions and utterance sets in this file to ACDL, in skill-package/conversations/. Amazon's \"acc decompile\" does that. Prompts and slot types stay as they are.");
    private static final Feature CONNECTIONS = new Feature(
            "Declared connections are",
            "List each connection under \"tasks\", and handle the launch request for that task.");
    private static final Feature PRODUCTS =
            new Feature("In-skill products are", "Change the skill so that it works without them.");
    private static final Feature WIDGETS =
            new Feature("Widgets are", "Change the skill so that it works without them.");
    private static final Feature APP_LINKS =
            new Feature("App links are", "Change the skill so that it works without them.");

    private record Feature(String subject, String remedy) {

        String message() {
            return subject + " not supported and will be ignored.";
        }

        void warnIfUsed(SourceNode node) {
            if (node.isPresent() && !node.value().equals(new SourceValue.ListValue(List.of()))) {
                node.warn(message(), remedy);
            }
        }
    }

    private UnsupportedFeatureChecker() {}

    static void checkManifest(SourceNode manifest) {
        SourceNode apis = manifest.get("apis").expectObject();
        apis.fields().forEach((name, api) -> {
            if (!SUPPORTED_APIS.contains(name)) {
                api.warn(
                        "The %s API (%s) is not supported and will be ignored."
                                .formatted(API_NAMES.getOrDefault(name, FindingText.shorten(name, 40)), quote(name)),
                        api.didYouMean(name, SUPPORTED_APIS)
                                + "Offer the API's features as intents of a custom skill.");
            }
        });
        SourceNode custom = CUSTOM.warnOfTypos(apis.get("custom"));

        CONNECTIONS.warnIfUsed(custom.get("connections"));
        APP_LINKS.warnIfUsed(custom.get("appLink"));
    }

    /** Warns if the manifest delegates to Alexa Conversations. Call this only for a package that has no ACDL files. */
    public static void checkMissingDialogs(SourceNode manifest) {
        SourceNode management = manifest.get("apis").get("custom").get("dialogManagement");
        Stream.concat(
                        Stream.of(
                                management.get("sessionStartDelegationStrategy").get("target")),
                        management.get("dialogManagers").oneOrMany().stream().map(manager -> manager.get("type")))
                .filter(name -> name.value().equals(new SourceValue.Text("AMAZON.Conversations")))
                .findFirst()
                .ifPresent(
                        name -> name.warn(
                                "The manifest hands conversations to Alexa Conversations, but the package has no dialogs in ACDL. Dialogs that exist only in Amazon's console are not supported, so that part of the skill will not answer.",
                                "Export the skill, convert its dialogs with Amazon's \"acc decompile\", and put the result in skill-package/conversations/."));
    }

    static void warnOfDeviceInterface(String name, SourceNode where) {
        where.warn(
                "The interface %s needs a device that has it; Antiphon does not provide it.".formatted(quote(name)),
                "Add speech to the replies that use this interface, so that they also work on other channels.");
    }

    /** Reports one warning for each unsupported feature, at the first file that uses it. */
    public static void checkFiles(SkillFiles files, String folder, FindingCollector findings) {
        Map<Feature, Predicate<String>> signs = Map.of(
                CONSOLE_DIALOGS, path -> PackagePaths.name(path).equalsIgnoreCase("acolade.json"),
                PRODUCTS, under(folder, "isps"),
                WIDGETS, under(folder, "dataStorePackages"));
        signs.forEach((feature, sign) -> files.paths().stream()
                .filter(sign)
                .findFirst()
                .ifPresent(path -> findings.warn(path, 1, feature.message(), feature.remedy())));
    }

    private static Predicate<String> under(String folder, String name) {
        return path -> PackagePaths.isUnder(path, PackagePaths.child(folder, name));
    }
}
