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
import io.antiphon.notifications.ProactiveEventSchema;
import io.antiphon.routing.AccountLinkingSettings;
import io.antiphon.routing.SkillProject;
import io.antiphon.routing.router.TriggerNames;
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

/** One version of a skill, ready to take turns. A turn that has one finishes with it, whatever is published meanwhile. */
public final class LoadedSkill {

    /** Above the locales of any package. A model for a language alone is set up for each country that users bring. */
    private static final int MOST_LOCALES = 100;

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

    /** What all skills set their dialogs up with. */
    record DialogDependencies(TrainedModelRepository models, DialogLimits limits, Executor threads) {}

    LoadedSkill(
            PublishedSkill published,
            SkillProject project,
            SkillBackend backend,
            DialogDependencies dialogDependencies) {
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
                .maximumSize(MOST_LOCALES)
                .executor(dialogDependencies.threads())
                .buildAsync(locale -> {
                    InteractionModel model = local ? TriggerNames.withDefaultIntents(model(locale)) : model(locale);
                    return new DialogManager(
                            model,
                            dialogDependencies.models().loadOrTrain(pk, model, locale, ""),
                            project.program()
                                    .map(program -> new AcdlEngine(
                                            program,
                                            model(locale),
                                            locale,
                                            own -> dialogDependencies.models().loadOrTrain(pk, own, locale, "-x-acdl")))
                                    .orElse(null),
                            locale,
                            name(locale),
                            local || model.intent(Intent.FALLBACK).isPresent(),
                            dialogDependencies.limits());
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

    /** By its own name for it. */
    public Optional<TaskDefinition> task(TaskId id) {
        return Optional.ofNullable(tasks.get(id));
    }

    public SkillBackend backend() {
        return backend;
    }

    /** Whether it is written for Alexa, and knows only what Alexa would send. */
    public boolean isRemote() {
        return !local;
    }

    public Optional<AccountLinkingSettings> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** The JSON of its own schema for a proactive event. */
    public Optional<String> eventSchema(String name) {
        return Optional.ofNullable(events.get(name)).map(ProactiveEventSchema::toJson);
    }

    /** Those that it is connected to. */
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

    /** What its users know it as. */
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

    /** One locale after the other, as each training uses every core. */
    void trainAll() {
        (skillPackage.apis().isEmpty() ? skillPackage.models().keySet() : locales())
                .forEach(locale -> supportedLocale(locale).ifPresent(this::dialogs));
    }

    private InteractionModel model(Locale locale) {
        return skillPackage
                .closestLocale(locale)
                .map(skillPackage.models()::get)
                .orElse(InteractionModel.EMPTY);
    }
}
