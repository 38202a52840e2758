package io.antiphon.routing;

import io.antiphon.acdl.AcdlCompiler;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.notifications.ProactiveEventSchema;
import io.antiphon.notifications.ProactiveEventSchemaLoader;
import io.antiphon.replies.ViewCatalog;
import io.antiphon.replies.ViewValidator;
import io.antiphon.routing.annotations.AnnotatedMethodRegistrar;
import io.antiphon.routing.router.HandlerRouter;
import io.antiphon.routing.router.RouteTable;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.routing.yaml.SkillYamlReader;
import io.antiphon.sdk.Skill;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.taskdefinitions.TaskDefinition;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A skill's whole package: what Alexa would read of it, and its script, views and configuration.
 *
 * <pre>{@code
 * Project project = Project.read(files, Surroundings.of("dev"));
 * project.reading().findings().forEach(System.out::println);
 * }</pre>
 */
public final class SkillProject {

    private final PackageReadResult packageReadResult;
    private final @Nullable AcdlProgram program;
    private final RouteTable routes = new RouteTable();
    private final ViewCatalog views;
    private final ObjectNode config;
    private final boolean hasScript;
    private final Map<String, ProactiveEventSchema> events;
    private final Map<TaskId, TaskDefinition> tasks;
    private final @Nullable AccountLinkingSettings accountLinking;
    private final Map<String, String> audioDocuments;

    private SkillProject(SkillFiles all, SkillEnvironment skillEnvironment) {
        PackageReadResult alexas = SkillPackageReader.read(all);
        var findings = new FindingCollector();
        findings.addAll(alexas.findings());
        // With a model unread, all that names its slot types would seem wrong too.
        this.program = alexas.usable()
                ? AcdlCompiler.compile(all, alexas.skill(), findings).orElse(null)
                : null;
        boolean sound = !findings.hasErrors();
        SkillPackage skill = new SkillPackage(
                alexas.skill().manifest(),
                alexas.skill().models(),
                alexas.skill().folder(),
                apis(program),
                alexas.skill().applicationId());
        var files = new SkillProjectFiles(all, skill.folder(), findings);
        Optional<SourceNode> root = files.script();
        var builder = new ViewCatalog.Builder();
        root.map(node -> node.get("replies").expectObject()).ifPresent(replies -> builder.add(Locale.ROOT, replies));
        files.forEachViewFile(root.isPresent(), builder::add);
        skillEnvironment
                .replies()
                .forEach((locale, json) -> SourceFile.parse(replyOverridesFileName(locale), json, findings)
                        .ifPresent(node -> builder.add(locale, node)));
        Optional<SkillYamlReader> script = root.filter(any -> sound || !alexas.usable())
                .map(node -> new SkillYamlReader(node, skill, routes, builder));
        this.views = builder.build();
        this.hasScript = root.isPresent();
        // A remote skill's project may have a config.json of its own.
        Stream<SourceNode> configFiles = hasScript
                ? files.configuration(skillEnvironment.stage())
                : new SkillProjectFiles(all, skill.folder(), new FindingCollector())
                        .configuration(skillEnvironment.stage());
        this.config = SkillConfigMerger.merge(
                Stream.concat(root.map(node -> node.get("config")).stream(), configFiles),
                skillEnvironment.environment());
        // Alexa would run the skill whatever is wrong with these, so their faults are only warnings.
        var optionalFindings = new FindingCollector();
        var optionalFiles = new SkillProjectFiles(all, skill.folder(), optionalFindings);
        this.accountLinking = root.map(node -> node.get("accountLinking"))
                .filter(SourceNode::isPresent)
                .or(optionalFiles::accountLinking)
                .flatMap(node -> AccountLinkingSettings.read(node, config))
                .orElse(null);
        this.events = ProactiveEventSchemaLoader.readSkillSchemas(
                files.events(), skill.manifest().publications());
        this.tasks = optionalFiles.tasks();
        findings.addAsWarnings(optionalFindings.sorted());
        this.audioDocuments = files.audioDocuments();
        // With a model or a file of views unread, all that names something in it would seem wrong too.
        if (sound && !files.hasUnparsedViews()) {
            script.ifPresent(read -> read.check(views, config));
            new ViewValidator(views).checkAll(skill.locales());
        }
        this.packageReadResult = new PackageReadResult(skill, findings.sorted());
    }

    /** Never throws for bad content. */
    public static SkillProject read(SkillFiles files, SkillEnvironment skillEnvironment) {
        return new SkillProject(files, skillEnvironment);
    }

    /** The locale that a file of views, or a route that changes them, is named for. */
    public static Optional<Locale> replyLocale(String name) {
        return SkillProjectFiles.locale(name);
    }

    /** What findings call the replies that were changed from outside. */
    public static String replyOverridesFileName(Locale locale) {
        return "changed replies for " + (locale.equals(Locale.ROOT) ? "default" : locale.toLanguageTag());
    }

    public PackageReadResult reading() {
        return packageReadResult;
    }

    /** Its dialogs in ACDL. */
    public Optional<AcdlProgram> program() {
        return Optional.ofNullable(program);
    }

    public boolean hasScript() {
        return hasScript;
    }

    public JsonNode config() {
        return config;
    }

    /** The schemas that it adds to Amazon's, by the event's name. */
    public Map<String, ProactiveEventSchema> events() {
        return events;
    }

    public Map<TaskId, TaskDefinition> tasks() {
        return tasks;
    }

    /** The JSON of its saved documents in APL for Audio, by their names. */
    public Map<String, String> audioDocuments() {
        return audioDocuments;
    }

    public Optional<AccountLinkingSettings> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** The skill that its script makes alone. */
    public Skill skill() {
        return new HandlerRouter(routes, views, config);
    }

    /** The skill that its script and these beans make together. Throws {@link RoutingException} for a mistake in them. */
    public Skill skill(ListableBeanFactory beans) {
        RouteTable both = routes.copy();
        AnnotatedMethodRegistrar.addTo(both, beans, packageReadResult.skill());
        return new HandlerRouter(both, views, config);
    }

    private static Map<String, List<String>> apis(@Nullable AcdlProgram program) {
        var apis = new TreeMap<String, List<String>>();
        Stream.ofNullable(program)
                .flatMap(each -> each.actions().values().stream())
                .forEach(action ->
                        apis.put(action.name(), List.copyOf(action.arguments().keySet())));
        return apis;
    }
}
