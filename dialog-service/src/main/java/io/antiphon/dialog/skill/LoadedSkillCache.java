package io.antiphon.dialog.skill;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.dialog.backend.AplaRenderingBackend;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillBackendFactory;
import io.antiphon.messages.ServiceException;
import io.antiphon.routing.SkillProject;
import io.antiphon.secrets.Encryptor;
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
public class LoadedSkillCache {

    private final PublishedSkillRepository skills;
    private final SkillPackageRepository packages;
    private final StoredSkillReader projects;
    private final SkillBackendFactory backends;
    private final Encryptor encryptor;

    private final LoadedSkill.DialogDependencies dialogDependencies;
    private final AsyncLoadingCache<SkillRevision, LoadedSkill> cache;

    LoadedSkillCache(
            PublishedSkillRepository skills,
            SkillPackageRepository packages,
            StoredSkillReader projects,
            SkillBackendFactory backends,
            Encryptor encryptor,
            TrainedModelRepository models,
            DialogProperties properties) {
        this.skills = skills;
        this.packages = packages;
        this.projects = projects;
        this.backends = backends;
        this.encryptor = encryptor;
        // Loading and training are work for the processor, and would hold a virtual thread's carrier.
        Executor threads = Executors.newCachedThreadPool(
                Thread.ofPlatform().name("skill-loader-", 1).daemon().factory());
        this.dialogDependencies = new LoadedSkill.DialogDependencies(models, properties.limits(), threads);
        this.cache = Caffeine.newBuilder()
                .maximumSize(1_000)
                .expireAfterAccess(Duration.ofHours(6))
                .executor(threads)
                .buildAsync(this::load);
    }

    /** The skill at this revision or a later one. */
    public LoadedSkill get(SkillRevision revision) {
        return await(cache.get(revision));
    }

    /** Whichever partner's it is. */
    public Optional<LoadedSkill> find(String skillId) {
        return skills.findOneById(skillId).map(skill -> get(skill.revision()));
    }

    static <T> T await(CompletableFuture<T> loading) {
        try {
            return loading.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private LoadedSkill load(SkillRevision wanted) {
        cache.asMap().keySet().removeIf(old -> old.pk() == wanted.pk() && old.revision() < wanted.revision());
        PublishedSkill skill = skills.findByPk(wanted.pk()).orElseThrow(LoadedSkillCache::removed);
        // It is used even if a later release finds errors in it: it was accepted once.
        SkillProject project = projects.read(
                skill.ref(),
                packages.find(skill).orElseThrow(LoadedSkillCache::removed),
                packages.changedReplies(skill));
        return new LoadedSkill(
                skill,
                project,
                new AplaRenderingBackend(backend(skill, project), project.audioDocuments()),
                dialogDependencies);
    }

    private SkillBackend backend(PublishedSkill skill, SkillProject project) {
        String endpoint = skill.summary().endpoint();
        if (endpoint == null) {
            return backends.local(skill.ref(), project, skill.secrets(encryptor));
        }
        String applicationId = skill.settings(AlexaSettings.CHANNEL)
                .map(settings -> AlexaSettings.read(JsonMapper.shared().readTree(encryptor.decrypt(settings)))
                        .applicationIds()
                        .getFirst())
                .or(() -> Optional.ofNullable(project.readResult().skill().applicationId()))
                .orElse(skill.ref().skillId());
        return backends.remote(URI.create(endpoint), applicationId, skill.secrets(encryptor));
    }

    private static ServiceException removed() {
        return new ServiceException(404, "UNKNOWN_SKILL", "The skill has just been removed.");
    }
}
