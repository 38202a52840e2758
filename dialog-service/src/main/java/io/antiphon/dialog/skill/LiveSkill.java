package io.antiphon.dialog.skill;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.acdl.engine.Engine;
import io.antiphon.conversation.Intent;
import io.antiphon.dialog.backend.Backend;
import io.antiphon.dialogmodel.DialogLimits;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.flow.AccountLinking;
import io.antiphon.flow.Project;
import io.antiphon.flow.routing.Triggers;
import io.antiphon.messages.SkillRef;
import io.antiphon.notifications.EventSchema;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.Manifest;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.tasking.TaskDefinition;
import io.antiphon.messages.tasks.TaskId;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One version of a skill, ready to take turns. A turn that has one finishes with it, whatever is published meanwhile. */
public final class LiveSkill {

    /** Above the locales of any package. A model for a language alone is set up for each country that users bring. */
    private static final int MOST_LOCALES = 100;

    private final SkillRef ref;
    private final String clientId;
    private final Map<TaskId, TaskDefinition> tasks;
    private final SkillPackage skillPackage;
    private final @Nullable AccountLinking accountLinking;
    private final boolean local;
    private final Map<String, EventSchema> events;
    private final List<String> channels;
    private final Backend backend;
    private final AsyncLoadingCache<Locale, Dialogs> dialogs;

    /** What all skills set their dialogs up with. */
    record Workshop(LearntModels models, DialogLimits limits, Executor threads) {}

    LiveSkill(PublishedSkill published, Project project, Backend backend, Workshop workshop) {
        long pk = published.revision().pk();
        this.ref = published.ref();
        this.clientId = published.summary().clientId();
        this.tasks = project.tasks();
        this.skillPackage = project.reading().skill();
        this.accountLinking = project.accountLinking().orElse(null);
        this.local = published.summary().endpoint() == null;
        this.events = project.events();
        this.channels = published.summary().channels();
        this.backend = backend;
        this.dialogs = Caffeine.newBuilder()
                .maximumSize(MOST_LOCALES)
                .executor(workshop.threads())
                .buildAsync(locale -> {
                    InteractionModel model = local ? Triggers.completed(model(locale)) : model(locale);
                    return new Dialogs(
                            model,
                            workshop.models().understander(pk, model, locale, ""),
                            project.program()
                                    .map(program -> new Engine(
                                            program,
                                            model(locale),
                                            locale,
                                            own -> workshop.models().understander(pk, own, locale, "-x-acdl")))
                                    .orElse(null),
                            locale,
                            name(locale),
                            local || model.intent(Intent.FALLBACK).isPresent(),
                            workshop.limits());
                });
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

    public Backend backend() {
        return backend;
    }

    /** Whether it is written for Alexa, and knows only what Alexa would send. */
    public boolean isRemote() {
        return !local;
    }

    public Optional<AccountLinking> accountLinking() {
        return Optional.ofNullable(accountLinking);
    }

    /** The JSON of its own schema for a proactive event. */
    public Optional<String> eventSchema(String name) {
        return Optional.ofNullable(events.get(name)).map(EventSchema::toJson);
    }

    /** Those that it is connected to. */
    public List<String> channels() {
        return channels;
    }

    public Manifest manifest() {
        return skillPackage.manifest();
    }

    public List<Locale> locales() {
        return skillPackage.locales();
    }

    public Optional<Locale> serving(Locale wanted) {
        return skillPackage.serving(wanted);
    }

    public Locale defaultLocale() {
        return skillPackage.defaultLocale();
    }

    /** What its users know it as. */
    public String name(Locale locale) {
        return skillPackage
                .closest(locale)
                .map(manifest().names()::get)
                .or(() -> Optional.of(model(locale).invocationName()))
                .filter(name -> !name.isBlank())
                .orElse(ref.skillId());
    }

    /** The first call for a locale waits for its model to be trained or restored. */
    public Dialogs dialogs(Locale locale) {
        return LiveSkills.await(dialogs.get(locale));
    }

    /** One locale after the other, as each training uses every core. */
    void trainAll() {
        (skillPackage.apis().isEmpty() ? skillPackage.models().keySet() : locales())
                .forEach(locale -> serving(locale).ifPresent(this::dialogs));
    }

    private InteractionModel model(Locale locale) {
        return skillPackage.closest(locale).map(skillPackage.models()::get).orElse(InteractionModel.EMPTY);
    }
}
