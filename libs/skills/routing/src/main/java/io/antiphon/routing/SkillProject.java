package io.antiphon.routing;

import io.antiphon.acdl.AcdlCompiler;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.proactiveevents.ProactiveEventSchema;
import io.antiphon.proactiveevents.ProactiveEventSchemaLoader;
import io.antiphon.replies.ReplyViewCatalog;
import io.antiphon.replies.ReplyViewValidator;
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
 * A skill's whole package, parsed and validated: the parts that Alexa reads, plus {@code skill.yaml} (the script), the
 * views and the configuration.
 *
 * <pre>{@code
 * SkillProject project = SkillProject.read(files, SkillConfigOverrides.of("dev"));
 * project.readResult().findings().forEach(System.out::println);
 * }</pre>
 */
public final class SkillProject {

    private final PackageReadResult readResult;
    private final @Nullable AcdlProgram program;
    private final RouteTable routes = new RouteTable();
    private final ReplyViewCatalog views;
    private final ObjectNode config;
    private final boolean hasScript;
    private final Map<String, ProactiveEventSchema> events;
    private final Map<TaskId, TaskDefinition> tasks;
    private final @Nullable AccountLinkingSettings accountLinking;
    private final Map<String, String> audioDocuments;

    private SkillProject(SkillFiles all, SkillConfigOverrides skillConfigOverrides) {
        PackageReadResult alexaPackage = SkillPackageReader.read(all);
        var findings = new FindingCollector();
        findings.addAll(alexaPackage.findings());
        // If a model has errors, skip the ACDL, because every use of the model's slot types would be reported too.
        this.program = alexaPackage.usable()
                ? AcdlCompiler.compile(all, alexaPackage.skill(), findings).orElse(null)
                : null;
        boolean hasErrors = findings.hasErrors();
        SkillPackage skill = new SkillPackage(
                alexaPackage.skill().manifest(),
                alexaPackage.skill().models(),
                alexaPackage.skill().folder(),
                apis(program),
                alexaPackage.skill().applicationId());
        var files = new SkillProjectFiles(all, skill.folder(), findings);
        Optional<SourceNode> root = files.script();
        var builder = new ReplyViewCatalog.Builder();
        root.map(node -> node.get("replies").expectObject()).ifPresent(replies -> builder.add(Locale.ROOT, replies));
        files.forEachViewFile(root.isPresent(), builder::add);
        skillConfigOverrides
                .replies()
                .forEach((locale, json) -> SourceFile.parse(replyOverridesFileName(locale), json, findings)
                        .ifPresent(node -> builder.add(locale, node)));
        // If the ACDL has errors, skip the script, because every handler of an ACDL API would be reported too.
        boolean acdlHasErrors = alexaPackage.usable() && hasErrors;
        Optional<SkillYamlReader> script = acdlHasErrors
                ? Optional.empty()
                : root.map(node -> new SkillYamlReader(node, skill, routes, builder, skillConfigOverrides.channels()));
        this.views = builder.build();
        this.hasScript = root.isPresent();
        // Without a script, errors in config files are ignored, because a remote skill may have its own config.json.
        Stream<SourceNode> configFiles = hasScript
                ? files.configuration(skillConfigOverrides.stage())
                : new SkillProjectFiles(all, skill.folder(), new FindingCollector())
                        .configuration(skillConfigOverrides.stage());
        this.config = SkillConfigMerger.merge(
                Stream.concat(root.map(node -> node.get("config")).stream(), configFiles),
                skillConfigOverrides.environment());
        // Alexa would run the skill despite errors in these files, so their errors are only warnings.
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
        // If a model or a view file has errors, skip these checks, because every reference into that file would be
        // reported too.
        if (!hasErrors && !files.hasUnparsedViews()) {
            script.ifPresent(read -> read.check(views, config));
            new ReplyViewValidator(views).checkAll(skill.locales());
        }
        this.readResult = new PackageReadResult(skill, findings.sorted());
    }

    /** Reads a package. Invalid content never causes an exception, and is reported as findings instead. */
    public static SkillProject read(SkillFiles files, SkillConfigOverrides skillConfigOverrides) {
        return new SkillProject(files, skillConfigOverrides);
    }

    /** Parses the locale in the name of a view file, or in the API route that overrides views. */
    public static Optional<Locale> replyLocale(String name) {
        return SkillProjectFiles.locale(name);
    }

    /** Returns the file name that findings use for replies that were overridden through the API. */
    public static String replyOverridesFileName(Locale locale) {
        return "changed replies for " + (locale.equals(Locale.ROOT) ? "default" : locale.toLanguageTag());
    }

    public PackageReadResult readResult() {
        return readResult;
    }

    /** Returns the skill's compiled ACDL dialogs, if it has any. */
    public Optional<AcdlProgram> program() {
        return Optional.ofNullable(program);
    }

    public boolean hasScript() {
        return hasScript;
    }

    public JsonNode config() {
        return config;
    }

    /** Returns the event schemas that the skill adds to Amazon's, by event name. */
    public Map<String, ProactiveEventSchema> events() {
        return events;
    }

    public Map<TaskId, TaskDefinition> tasks() {
        return tasks;
    }

    /** Returns the JSON of the skill's saved APL for Audio documents, by name. */
    public Map<String, String> audioDocuments() {
        return audioDocuments;
    }

    public Optional<AccountLinkingSettings> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** Creates the skill from its script alone. */
    public Skill skill() {
        return new HandlerRouter(routes, views, config);
    }

    /**
     * Creates the skill from its script and these beans. Throws {@link RoutingException} if a bean's annotations are
     * invalid.
     */
    public Skill skill(ListableBeanFactory beans) {
        RouteTable both = routes.copy();
        AnnotatedMethodRegistrar.addTo(both, beans, readResult.skill());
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
