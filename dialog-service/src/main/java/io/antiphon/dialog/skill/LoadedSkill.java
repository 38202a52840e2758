package io.antiphon.dialog.skill;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.conversation.Intent;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialogmanager.DialogLimits;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.proactiveevents.ProactiveEventSchema;
import io.antiphon.routing.AccountLinkingSettings;
import io.antiphon.routing.SkillProject;
import io.antiphon.routing.router.TriggerNames;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.SentenceEncoders;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.manifest.SkillManifest;
import io.antiphon.taskdefinitions.TaskDefinition;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One version of a skill, loaded into memory with its backend and its dialog managers. A turn finishes with the version
 * that it started with, even if a new version is published meanwhile.
 */
public final class LoadedSkill {

    /**
     * No real package has this many locales. The limit is needed because a model for a whole language, such as
     * {@code en}, gets a dialog manager for each country that users ask for.
     */
    private static final int MAX_LOCALES = 100;

    private final long pk;
    private final SkillRef ref;
    private final String clientId;
    private final Map<TaskId, TaskDefinition> tasks;
    private final SkillPackage skillPackage;
    private final @Nullable AccountLinkingSettings accountLinking;
    private final boolean local;
    private final Map<String, ProactiveEventSchema> events;
    private final List<String> channels;
    private final SkillBackend backend;
    private final AsyncLoadingCache<Locale, DialogManager> dialogs;

    /** What every skill needs to create its dialog managers. */
    record DialogDependencies(
            TrainedModelRepository models, SentenceEncoders encoders, DialogLimits limits, Executor threads) {}

    LoadedSkill(PublishedSkill published, SkillProject project, SkillBackend backend, DialogDependencies dependencies) {
        this.pk = published.revision().pk();
        this.ref = published.ref();
        this.clientId = published.summary().clientId();
        this.tasks = project.tasks();
        this.skillPackage = project.readResult().skill();
        this.accountLinking = project.accountLinking().orElse(null);
        this.local = published.summary().endpoint() == null;
        this.events = project.events();
        this.channels = published.summary().channels();
        this.backend = backend;
        this.dialogs = Caffeine.newBuilder()
                .maximumSize(MAX_LOCALES)
                .executor(dependencies.threads())
                .buildAsync(locale -> {
                    InteractionModel model = local ? TriggerNames.withDefaultIntents(model(locale)) : model(locale);
                    SentenceEncoder encoder = dependencies.encoders().forLocale(locale);
                    return new DialogManager(
                            model,
                            dependencies.models().loadOrTrain(pk, model, locale, "", encoder),
                            project.program()
                                    .map(program -> new AcdlEngine(
                                            program,
                                            model(locale),
                                            locale,
                                            acdlModel -> dependencies
                                                    .models()
                                                    .loadOrTrain(pk, acdlModel, locale, "-x-acdl", encoder)))
                                    .orElse(null),
                            locale,
                            name(locale),
                            local || model.intent(Intent.FALLBACK).isPresent(),
                            dependencies.limits());
                });
    }

    /** Returns the primary key by which other tables refer to the skill. */
    public long pk() {
        return pk;
    }

    public SkillRef ref() {
        return ref;
    }

    public String clientId() {
        return clientId;
    }

    public Collection<TaskDefinition> tasks() {
        return tasks.values();
    }

    /** Finds a task by the id that the skill's own package gives it. */
    public Optional<TaskDefinition> task(TaskId id) {
        return Optional.ofNullable(tasks.get(id));
    }

    public SkillBackend backend() {
        return backend;
    }

    /**
     * Whether the skill runs at an endpoint. Such a skill is written for Alexa, and understands only Alexa's requests.
     */
    public boolean isRemote() {
        return !local;
    }

    public Optional<AccountLinkingSettings> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** Returns the JSON of a schema that the skill itself defines for a proactive event. */
    public Optional<String> eventSchema(String name) {
        return Optional.ofNullable(events.get(name)).map(ProactiveEventSchema::toJson);
    }

    /** Returns the names of the channels for which the skill has settings. */
    public List<String> channels() {
        return channels;
    }

    public SkillManifest manifest() {
        return skillPackage.manifest();
    }

    public List<Locale> locales() {
        return skillPackage.locales();
    }

    public Optional<Locale> supportedLocale(Locale wanted) {
        return skillPackage.servingLocale(wanted);
    }

    public Locale defaultLocale() {
        return skillPackage.defaultLocale();
    }

    /**
     * Returns the name that users see: the name in the manifest, or else the invocation name, or else the skill's id.
     */
    public String name(Locale locale) {
        return skillPackage
                .closestLocale(locale)
                .map(manifest().names()::get)
                .or(() -> Optional.of(model(locale).invocationName()))
                .filter(name -> !name.isBlank())
                .orElse(ref.skillId());
    }

    /** The first call for a locale waits for its model to be trained or restored. */
    public DialogManager dialogs(Locale locale) {
        return LoadedSkillCache.await(dialogs.get(locale));
    }

    /** Trains the locales one after the other, because each training uses every core. */
    void trainAll() {
        Collection<Locale> toTrain =
                skillPackage.apis().isEmpty() ? skillPackage.models().keySet() : locales();
        toTrain.forEach(locale -> supportedLocale(locale).ifPresent(this::dialogs));
    }

    private InteractionModel model(Locale locale) {
        return skillPackage
                .closestLocale(locale)
                .map(skillPackage.models()::get)
                .orElse(InteractionModel.EMPTY);
    }
}
