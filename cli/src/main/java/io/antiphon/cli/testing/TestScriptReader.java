package io.antiphon.cli.testing;

import io.antiphon.cli.client.DevClockClient;
import io.antiphon.cli.client.SimulatedChannels;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.Severity;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads the files in a skill's {@code tests} folder. An error in any file is reported before any test runs. */
final class TestScriptReader {
    private static final String FOLDER = "tests";
    private static final UnknownFieldChecker SCRIPT =
            UnknownFieldChecker.of("name", "locale", "channels", "user", "steps");
    private static final List<String> ACTIONS =
            List.of("launch", "say", "grant", "revoke", "advance", "notify", "message");
    private static final UnknownFieldChecker STEP = new UnknownFieldChecker(
            Stream.concat(ACTIONS.stream(), Stream.of("expect")).toList());
    private static final UnknownFieldChecker EVENT = UnknownFieldChecker.of("event", "payload");

    private TestScriptReader() {}

    static List<TestScript> readAll(SkillFolder folder) {
        var findings = new FindingCollector();
        SkillPackage skill = folder.load().project().readResult().skill();
        List<TestScript> scripts = files(folder).stream()
                .flatMap(file ->
                        folder
                                .parse(file, findings)
                                .map(root -> script(folder, file, validateAgainst(skill, root)))
                                .stream())
                .toList();
        // Warnings count as errors. A warning means that something is ignored, and that could make a test pass wrongly.
        folder.throwIfErrors(findings.sorted().stream()
                .map(each -> new Finding(Severity.ERROR, each.file(), each.line(), each.message(), each.remedy()))
                .toList());
        if (scripts.isEmpty()) {
            throw new CommandException("%s has no tests. Put YAML files in %s, or save a conversation in the console."
                    .formatted(folder.path(), folder.path().resolve(FOLDER)));
        }
        return scripts;
    }

    private static List<String> files(SkillFolder folder) {
        if (!Files.isDirectory(folder.path().resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder.path().resolve(FOLDER), FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> Files.isRegularFile(file)
                            && String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                    .map(file -> folder.path().relativize(file).toString())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new CommandException("Cannot read the tests of %s: %s".formatted(folder.path(), e), e);
        }
    }

    /**
     * Rejects two mistakes that would go unnoticed: a locale that the skill lacks (the platform would answer in another
     * language), and expecting a slot to be empty when no such slot exists.
     */
    private static SourceNode validateAgainst(SkillPackage skill, SourceNode root) {
        SourceNode locale = root.get("locale");
        if (!skill.locales().isEmpty()
                && locale.text()
                        .filter(tag ->
                                Locales.parse(tag).flatMap(skill::closestLocale).isEmpty())
                        .isPresent()) {
            locale.error(
                    "The skill does not support this locale.",
                    "It supports "
                            + skill.locales().stream()
                                    .map(Locale::toLanguageTag)
                                    .toList() + ".");
        }
        Set<String> slots = skill.slotNames();
        if (!skill.models().isEmpty() && skill.apis().isEmpty()) {
            root.get("steps")
                    .items()
                    .forEach(step -> step.get("expect").get("slots").fields().forEach((name, node) -> {
                        if (!slots.contains(name)
                                && node.isList()
                                && node.items().isEmpty()) {
                            node.error(
                                    "No intent has the slot \"%s\".".formatted(name),
                                    node.didYouMean(name, slots) + "Correct the name.");
                        }
                    }));
        }
        return root;
    }

    private static TestScript script(SkillFolder folder, String file, SourceNode root) {
        SCRIPT.rejectUnknown(root);
        List<TestScript.ScriptStep> steps =
                root.get("steps").objects().stream().map(TestScriptReader::step).toList();
        if (root.get("steps").items().stream()
                .noneMatch(step -> step.get("expect").isPresent())) {
            root.get("steps")
                    .error(
                            "The test expects nothing, so it could not fail.",
                            "Add steps such as: - {say: hello, expect: Hi there.}");
        }
        return new TestScript(
                folder.skillId(),
                folder.path().resolve(file).normalize().toString(),
                root.get("name").text().orElse(file.replaceFirst("^tests/(.*)\\.\\w+$", "$1")),
                root.get("locale").text().orElse(null),
                root.get("channels").oneOrMany().stream()
                        .flatMap(node -> channel(node).stream())
                        .toList(),
                json(root.get("user")),
                steps);
    }

    private static Optional<String> channel(SourceNode node) {
        node.text()
                .filter(name -> !SimulatedChannels.ALL.contains(name))
                .ifPresent(name -> node.error(
                        "There is no channel \"%s\".".formatted(name),
                        "Write one of " + String.join(", ", SimulatedChannels.ALL) + "."));
        return node.text();
    }

    private static TestScript.ScriptStep step(SourceNode node) {
        STEP.rejectUnknown(node);
        List<String> given = ACTIONS.stream().filter(node::has).toList();
        if (given.size() > 1) {
            node.error(
                    "The step has both %s and %s.".formatted(given.get(0), given.get(1)),
                    "Start a new step with a dash.");
        }
        TestScript.Action action = given.isEmpty() ? new TestScript.ExpectOnly() : action(node.get(given.getFirst()));
        return new TestScript.ScriptStep(
                node.line(),
                action,
                node.has("expect")
                        ? ExpectationReader.read(node.get("expect"), action instanceof TestScript.SendTurn)
                        : List.of());
    }

    private static TestScript.Action action(SourceNode node) {
        if (!node.isPresent()) {
            node.error(
                    "\"%s\" has no value.".formatted(node.field()),
                    node.field().equals("launch") ? "Write launch: true." : "Add a value.");
            return new TestScript.SendTurn(null);
        }
        return switch (node.field()) {
            case "launch" -> {
                if (!node.asBoolean()) {
                    node.error("A launch can only be true.", "Write launch: true.");
                }
                yield new TestScript.SendTurn(null);
            }
            case "say" -> new TestScript.SendTurn(node.text().orElse(""));
            case "grant", "revoke" ->
                new TestScript.SetPermission(
                        node.oneOrMany().stream()
                                .flatMap(name -> name.text().stream())
                                .toList(),
                        node.field().equals("grant"));
            case "advance" ->
                new TestScript.AdvanceClock(
                        node.text().flatMap(DevClockClient::parseDuration).orElseGet(() -> {
                            node.error("This is not a duration.", "Write it like 90s, 5m, 2h, 1d or PT1H30M.");
                            return Duration.ZERO;
                        }));
            case "notify" ->
                new TestScript.SendNotification(
                        EVENT.rejectUnknown(node)
                                .get("event")
                                .requiredText("The notification")
                                .orElse(""),
                        json(node.get("payload")));
            default -> new TestScript.SendMessage(json(node));
        };
    }

    private static JsonNode json(SourceNode node) {
        return node.expectObject().isObject() ? node.toJson() : JsonNodeFactory.instance.objectNode();
    }
}
