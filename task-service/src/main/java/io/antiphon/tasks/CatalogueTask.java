package io.antiphon.tasks;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.tasks.SearchTasks;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.taskdefinitions.TaskDefinition;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.annotations.ColumnTransformer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One version of a task that a skill offers, as the catalogue stores it. */
@Entity
@Table(name = "catalogue")
@SuppressWarnings("UnusedVariable") // Some fields are read only by the repository's queries.
class CatalogueTask {

    /** Also orders search results and providers. A task keeps its place when its skill is published again. */
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long pk;

    private String skill;
    private String partnerId;
    private String name;
    private int version;

    /** Whether other partners can see the task. */
    private boolean listed;

    @Column(name = "words")
    private String searchText = "";

    @Column(name = "task")
    @ColumnTransformer(write = "cast(? as json)")
    private String definitionJson = "{}";

    /** The real time of the message that last refreshed the task. */
    @Column(name = "created_at")
    private Instant refreshedAt = Instant.EPOCH;

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected CatalogueTask() {}

    CatalogueTask(SkillRef skill, TaskId id) {
        this.skill = skill.path();
        this.partnerId = skill.partnerId();
        this.name = id.name();
        this.version = id.version();
    }

    /** Normalises text in the same way for storing and for searching. */
    static String toSearchText(String text) {
        return PostgresTextCodec.text(text.toLowerCase(Locale.ROOT));
    }

    void refresh(DescribeTasks.Task definition, Instant causedAt) {
        this.listed = definition.isPublic() && !definition.id().builtIn();
        this.searchText = toSearchText(Stream.of(
                        List.of(name, definition.description()),
                        definition.titles().values(),
                        definition.tags())
                .flatMap(Collection::stream)
                .collect(Collectors.joining(" ")));
        this.definitionJson = PostgresTextCodec.json(definition);
        this.refreshedAt = causedAt;
    }

    boolean wasRefreshedAfter(Instant time) {
        return refreshedAt.isAfter(time);
    }

    long pk() {
        return pk;
    }

    TaskId id() {
        return new TaskId(name, version);
    }

    String providerSkillId() {
        return SkillRef.ofPath(skill).skillId();
    }

    ObjectNode openApiDocument() {
        return definition().document().asObject();
    }

    SearchTasks.Summary summary(Locale locale) {
        DescribeTasks.Task definition = definition();
        return new SearchTasks.Summary(
                name,
                String.valueOf(version),
                TaskDefinition.title(definition.titles(), locale),
                definition.description(),
                providerSkillId());
    }

    private DescribeTasks.Task definition() {
        return JsonMapper.shared().readValue(definitionJson, DescribeTasks.Task.class);
    }
}
