package io.antiphon.dialog.skill;

import io.antiphon.acdl.engine.Engine;
import io.antiphon.dialog.backend.Backends;
import io.antiphon.flow.Project;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.messages.dialog.PublishSkill;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.skillpackage.Reading;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class Publishing {

    private static final PackageFinding NO_CODE = new PackageFinding(
            ".",
            0,
            null,
            "The skill has no code yet, so every call to it fails.",
            "Give it a skill.yaml, publish it with an endpoint (?endpoint= or --endpoint), or have the operator install it as a Java skill.");
    private static final PackageFinding UNUSED_SCRIPT = new PackageFinding(
            ".",
            0,
            null,
            "The skill has an endpoint, so its skill.yaml is not run.",
            "Publish it with an empty endpoint (?endpoint= or --endpoint) to run the script.");

    private final PublishedSkills skills;
    private final Packages packages;
    private final SkillProjects projects;
    private final LiveSkills live;
    private final Backends backends;
    private final AddressPolicy addresses;
    private final Credentials credentials;
    private final int maxIntents;
    private final Clock clock;

    Publishing(
            PublishedSkills skills,
            Packages packages,
            SkillProjects projects,
            LiveSkills live,
            Backends backends,
            AddressPolicy addresses,
            Credentials credentials,
            DialogProperties dialogs,
            Clock clock) {
        this.skills = skills;
        this.packages = packages;
        this.projects = projects;
        this.live = live;
        this.backends = backends;
        this.addresses = addresses;
        this.credentials = credentials;
        this.maxIntents = dialogs.maxIntents();
        this.clock = clock;
    }

    @Handles
    PublishSkill.Published publish(PublishSkill request, Work work) {
        Optional<PublishedSkill> before = ownOrFree(request.skill());
        checkEndpoint(request.endpoint());
        Project project = projects.read(request.skill(), request.sealedZip(), Map.of());
        Reading reading = project.reading();
        if (!reading.usable()) {
            throw SkillProjects.unusable("The package", reading.errors(), reading.warnings());
        }
        reading.skill().models().forEach(this::checkSize);
        project.program()
                .ifPresent(program -> reading.skill()
                        .locales()
                        .forEach(locale -> checkSize(locale, Engine.model(program, InteractionModel.EMPTY, locale))));
        if (Optional.ofNullable(request.endpoint())
                .or(() -> before.map(skill -> skill.summary().endpoint()))
                .orElse("")
                .isEmpty()) {
            backends.faultOfJar(request.skill(), project).ifPresent(fault -> {
                throw new Refusal(422, "INVALID_CODE", fault);
            });
        }
        PublishSkill.Published published = work.inTransaction(() -> store(request, project, work));
        skills.findOneById(request.skill().skillId())
                .ifPresent(skill -> live.get(skill.revision()).trainAll());
        return published;
    }

    private PublishSkill.Published store(PublishSkill request, Project project, Work work) {
        Reading reading = project.reading();
        PublishedSkill skill = ownOrFree(request.skill())
                .orElseGet(() -> new PublishedSkill(request.skill(), credentials.newSecret()));
        skill.nextVersion(reading.skill().locales(), request.endpoint(), clock.instant());
        skills.save(skill);
        SkillSummary summary = skill.summary();
        packages.add(skill.revision().pk(), summary.version(), projects.open(request.sealedZip()));
        work.publish(new SkillPublished(request.skill(), summary.version()));

        var warnings = new ArrayList<>(SkillProjects.findings(reading.warnings()));
        if (summary.endpoint() == null && !project.hasScript() && !backends.hasJar(request.skill())) {
            warnings.add(NO_CODE);
        } else if (summary.endpoint() != null && project.hasScript()) {
            warnings.add(UNUSED_SCRIPT);
        }
        return new PublishSkill.Published(
                summary,
                warnings,
                summary.version() == 1 ? skill.clientSecret() : null,
                !project.tasks().isEmpty());
    }

    private Optional<PublishedSkill> ownOrFree(SkillRef skill) {
        Optional<PublishedSkill> existing = skills.findOneById(skill.skillId());
        if (existing.isPresent() && !existing.get().ref().equals(skill)) {
            throw new Refusal(
                    409,
                    "SKILL_ID_TAKEN",
                    "Another partner has a skill '%s'. Choose another id.".formatted(skill.skillId()));
        }
        return existing;
    }

    private void checkEndpoint(@Nullable String endpoint) {
        try {
            if (endpoint != null && !endpoint.isEmpty()) {
                addresses.check(endpoint);
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "INVALID_ENDPOINT", "The endpoint cannot be used. " + e.getMessage());
        }
    }

    private void checkSize(Locale locale, InteractionModel model) {
        if (model.intents().size() > maxIntents) {
            throw new Refusal(
                    413,
                    "TOO_LARGE",
                    "The model for %s has %d intents, and the limit is %d (antiphon.dialogs.max-intents)."
                            .formatted(locale.toLanguageTag(), model.intents().size(), maxIntents));
        }
    }
}
