package io.antiphon.dialog.skill;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.alexa.AlexaChannelSettings;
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

/** Loads published skills into memory on first use, and caches them by revision. */
@Component
public class LoadedSkillCache {

    private final PublishedSkillRepository skills;
    private final SkillPackageRepository packages;
    private final StoredSkillReader reader;
    private final SkillBackendFactory backends;
    private final Encryptor encryptor;

    private final LoadedSkill.DialogDependencies dependencies;
    private final AsyncLoadingCache<SkillRevision, LoadedSkill> cache;

    LoadedSkillCache(
            PublishedSkillRepository skills,
            SkillPackageRepository packages,
            StoredSkillReader reader,
            SkillBackendFactory backends,
            Encryptor encryptor,
            TrainedModelRepository models,
            DialogProperties properties,
            NluProperties nlu) {
        this.skills = skills;
        this.packages = packages;
        this.reader = reader;
        this.backends = backends;
        this.encryptor = encryptor;
        // Loading and training are CPU-bound, so on a virtual thread they would block a shared carrier thread.
        Executor threads = Executors.newCachedThreadPool(
                Thread.ofPlatform().name("skill-loader-", 1).daemon().factory());
        this.dependencies = new LoadedSkill.DialogDependencies(models, nlu.encoders(), properties.limits(), threads);
        this.cache = Caffeine.newBuilder()
                .maximumSize(1_000)
                .expireAfterAccess(Duration.ofHours(6))
                .executor(threads)
                .buildAsync(this::load);
    }

    /** Returns the skill at this revision, or at a later revision if it has changed since. */
    public LoadedSkill get(SkillRevision revision) {
        return await(cache.get(revision));
    }

    /** Finds a skill by its id, whichever partner owns it. */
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
        PublishedSkill skill = skills.findByPk(wanted.pk()).orElseThrow(LoadedSkillCache::removedError);
        // The package was accepted when it was published, so it runs even if a later release finds errors in it.
        SkillProject project = reader.read(
                skill.ref(),
                packages.find(skill).orElseThrow(LoadedSkillCache::removedError),
                packages.changedReplies(skill));
        return new LoadedSkill(
                skill,
                project,
                new AplaRenderingBackend(backend(skill, project), project.audioDocuments()),
                dependencies);
    }

    private SkillBackend backend(PublishedSkill skill, SkillProject project) {
        String endpoint = skill.summary().endpoint();
        if (endpoint == null) {
            return backends.local(skill.ref(), project, skill.secrets(encryptor));
        }
        String applicationId = skill.settings(AlexaChannelSettings.CHANNEL)
                .map(settings -> AlexaChannelSettings.read(JsonMapper.shared().readTree(encryptor.decrypt(settings)))
                        .applicationIds()
                        .getFirst())
                .or(() -> Optional.ofNullable(project.readResult().skill().applicationId()))
                .orElse(skill.ref().skillId());
        return backends.remote(URI.create(endpoint), applicationId, skill.secrets(encryptor));
    }

    private static ServiceException removedError() {
        return new ServiceException(404, "UNKNOWN_SKILL", "The skill has just been removed.");
    }
}
