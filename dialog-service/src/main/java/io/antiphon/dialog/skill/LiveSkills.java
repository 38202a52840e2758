package io.antiphon.dialog.skill;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.dialog.backend.AplaSpeech;
import io.antiphon.dialog.backend.Backend;
import io.antiphon.dialog.backend.Backends;
import io.antiphon.flow.Project;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The skills that this instance has ready to run. */
@Component
public class LiveSkills {

    private final PublishedSkills skills;
    private final Packages packages;
    private final SkillProjects projects;
    private final Backends backends;
    private final Vault vault;

    private final LiveSkill.Workshop workshop;
    private final AsyncLoadingCache<SkillRevision, LiveSkill> ready;

    LiveSkills(
            PublishedSkills skills,
            Packages packages,
            SkillProjects projects,
            Backends backends,
            Vault vault,
            LearntModels models,
            DialogProperties properties) {
        this.skills = skills;
        this.packages = packages;
        this.projects = projects;
        this.backends = backends;
        this.vault = vault;
        // Loading and training are work for the processor, and would hold a virtual thread's carrier.
        Executor threads = Executors.newCachedThreadPool(
                Thread.ofPlatform().name("skill-loader-", 1).daemon().factory());
        this.workshop = new LiveSkill.Workshop(models, properties.limits(), threads);
        this.ready = Caffeine.newBuilder()
                .maximumSize(1_000)
                .expireAfterAccess(Duration.ofHours(6))
                .executor(threads)
                .buildAsync(this::load);
    }

    /** The skill at this revision or a later one. */
    public LiveSkill get(SkillRevision revision) {
        return await(ready.get(revision));
    }

    /** Whichever partner's it is. */
    public Optional<LiveSkill> find(String skillId) {
        return skills.findOneById(skillId).map(skill -> get(skill.revision()));
    }

    static <T> T await(CompletableFuture<T> loading) {
        try {
            return loading.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private LiveSkill load(SkillRevision wanted) {
        ready.asMap().keySet().removeIf(old -> old.pk() == wanted.pk() && old.revision() < wanted.revision());
        PublishedSkill skill = skills.findByPk(wanted.pk()).orElseThrow(LiveSkills::removed);
        // It is used even if a later release finds errors in it: it was accepted once.
        Project project = projects.read(
                skill.ref(), packages.find(skill).orElseThrow(LiveSkills::removed), packages.changedReplies(skill));
        return new LiveSkill(
                skill, project, new AplaSpeech(backend(skill, project), project.audioDocuments()), workshop);
    }

    private Backend backend(PublishedSkill skill, Project project) {
        String endpoint = skill.summary().endpoint();
        if (endpoint == null) {
            return backends.local(skill.ref(), project, skill.secrets(vault));
        }
        String applicationId = skill.settings(AlexaSettings.CHANNEL)
                .map(settings -> AlexaSettings.read(JsonMapper.shared().readTree(vault.open(settings)))
                        .applicationIds()
                        .getFirst())
                .or(() -> Optional.ofNullable(project.reading().skill().applicationId()))
                .orElse(skill.ref().skillId());
        return backends.remote(URI.create(endpoint), applicationId, skill.secrets(vault));
    }

    private static Refusal removed() {
        return new Refusal(404, "UNKNOWN_SKILL", "The skill has just been removed.");
    }
}
