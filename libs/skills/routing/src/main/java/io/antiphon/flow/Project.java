package io.antiphon.flow;

import io.antiphon.acdl.Compiler;
import io.antiphon.acdl.program.Program;
import io.antiphon.flow.beans.AnnotatedBeans;
import io.antiphon.flow.routing.FlowException;
import io.antiphon.flow.routing.Router;
import io.antiphon.flow.routing.Routes;
import io.antiphon.flow.script.Script;
import io.antiphon.notifications.EventSchema;
import io.antiphon.notifications.EventSchemas;
import io.antiphon.replies.ViewChecks;
import io.antiphon.replies.Views;
import io.antiphon.sdk.Skill;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.skillpackage.Node;
import io.antiphon.skillpackage.PackageReader;
import io.antiphon.skillpackage.Reading;
import io.antiphon.skillpackage.SkillFiles;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.tasking.TaskDefinition;
import io.antiphon.messages.tasks.TaskId;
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
public final class Project {

    private final Reading reading;
    private final @Nullable Program program;
    private final Routes routes = new Routes();
    private final Views views;
    private final ObjectNode config;
    private final boolean hasScript;
    private final Map<String, EventSchema> events;
    private final Map<TaskId, TaskDefinition> tasks;
    private final @Nullable AccountLinking accountLinking;
    private final Map<String, String> audioDocuments;

    private Project(SkillFiles all, Surroundings surroundings) {
        Reading alexas = PackageReader.read(all);
        var findings = new Findings();
        findings.addAll(alexas.findings());
        // With a model unread, all that names its slot types would seem wrong too.
        this.program = alexas.usable()
                ? Compiler.compile(all, alexas.skill(), findings).orElse(null)
                : null;
        boolean sound = !findings.hasErrors();
        SkillPackage skill = new SkillPackage(
                alexas.skill().manifest(),
                alexas.skill().models(),
                alexas.skill().folder(),
                apis(program),
                alexas.skill().applicationId());
        var files = new ProjectFiles(all, skill.folder(), findings);
        Optional<Node> root = files.script();
        var builder = new Views.Builder();
        root.map(node -> node.get("replies").object()).ifPresent(replies -> builder.add(Locale.ROOT, replies));
        files.views(root.isPresent(), builder::add);
        surroundings
                .replies()
                .forEach((locale, json) -> JsonFile.parse(changedReplies(locale), json, findings)
                        .ifPresent(node -> builder.add(locale, node)));
        Optional<Script> script =
                root.filter(any -> sound || !alexas.usable()).map(node -> new Script(node, skill, routes, builder));
        this.views = builder.build();
        this.hasScript = root.isPresent();
        // A remote skill's project may have a config.json of its own.
        Stream<Node> configFiles = hasScript
                ? files.configuration(surroundings.stage())
                : new ProjectFiles(all, skill.folder(), new Findings()).configuration(surroundings.stage());
        this.config = Configuration.merge(
                Stream.concat(root.map(node -> node.get("config")).stream(), configFiles), surroundings.environment());
        // Alexa would run the skill whatever is wrong with these, so their faults are only warnings.
        var optionalFindings = new Findings();
        var optionalFiles = new ProjectFiles(all, skill.folder(), optionalFindings);
        this.accountLinking = root.map(node -> node.get("accountLinking"))
                .filter(Node::isPresent)
                .or(optionalFiles::accountLinking)
                .flatMap(node -> AccountLinking.read(node, config))
                .orElse(null);
        this.events = EventSchemas.ofSkill(files.events(), skill.manifest().publications());
        this.tasks = optionalFiles.tasks();
        findings.addAsWarnings(optionalFindings.sorted());
        this.audioDocuments = files.audioDocuments();
        // With a model or a file of views unread, all that names something in it would seem wrong too.
        if (sound && !files.hasUnread()) {
            script.ifPresent(read -> read.check(views, config));
            new ViewChecks(views).checkAll(skill.locales());
        }
        this.reading = new Reading(skill, findings.sorted());
    }

    /** Never throws for bad content. */
    public static Project read(SkillFiles files, Surroundings surroundings) {
        return new Project(files, surroundings);
    }

    /** The locale that a file of views, or a route that changes them, is named for. */
    public static Optional<Locale> replyLocale(String name) {
        return ProjectFiles.locale(name);
    }

    /** What findings call the replies that were changed from outside. */
    public static String changedReplies(Locale locale) {
        return "changed replies for " + (locale.equals(Locale.ROOT) ? "default" : locale.toLanguageTag());
    }

    public Reading reading() {
        return reading;
    }

    /** Its dialogs in ACDL. */
    public Optional<Program> program() {
        return Optional.ofNullable(program);
    }

    public boolean hasScript() {
        return hasScript;
    }

    public JsonNode config() {
        return config;
    }

    /** The schemas that it adds to Amazon's, by the event's name. */
    public Map<String, EventSchema> events() {
        return events;
    }

    public Map<TaskId, TaskDefinition> tasks() {
        return tasks;
    }

    /** The JSON of its saved documents in APL for Audio, by their names. */
    public Map<String, String> audioDocuments() {
        return audioDocuments;
    }

    public Optional<AccountLinking> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** The skill that its script makes alone. */
    public Skill skill() {
        return new Router(routes, views, config);
    }

    /** The skill that its script and these beans make together. Throws {@link FlowException} for a mistake in them. */
    public Skill skill(ListableBeanFactory beans) {
        Routes both = routes.copy();
        AnnotatedBeans.addTo(both, beans, reading.skill());
        return new Router(both, views, config);
    }

    private static Map<String, List<String>> apis(@Nullable Program program) {
        var apis = new TreeMap<String, List<String>>();
        Stream.ofNullable(program)
                .flatMap(each -> each.actions().values().stream())
                .forEach(action ->
                        apis.put(action.name(), List.copyOf(action.arguments().keySet())));
        return apis;
    }
}
