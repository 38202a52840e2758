package io.antiphon.dialog.skill;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.dialog.backend.SkillBackendFactory;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.messages.dialog.PublishSkill;
import io.antiphon.messages.dialog.SkillPublished;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.PackageReadResult;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a skill's package, stores it as the next version, and trains its models before it answers. */
@Component
class PublishSkillRequestHandler {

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

    private final PublishedSkillRepository skills;
    private final SkillPackageRepository packages;
    private final StoredSkillReader reader;
    private final LoadedSkillCache loadedSkills;
    private final SkillBackendFactory backends;
    private final AddressPolicy addressPolicy;
    private final ClientCredentialsRequestHandler credentials;
    private final int maxIntents;
    private final Clock clock;

    PublishSkillRequestHandler(
            PublishedSkillRepository skills,
            SkillPackageRepository packages,
            StoredSkillReader reader,
            LoadedSkillCache loadedSkills,
            SkillBackendFactory backends,
            AddressPolicy addressPolicy,
            ClientCredentialsRequestHandler credentials,
            DialogProperties dialogs,
            Clock clock) {
        this.skills = skills;
        this.packages = packages;
        this.reader = reader;
        this.loadedSkills = loadedSkills;
        this.backends = backends;
        this.addressPolicy = addressPolicy;
        this.credentials = credentials;
        this.maxIntents = dialogs.maxIntents();
        this.clock = clock;
    }

    @Handles
    PublishSkill.Published publish(PublishSkill request, UnitOfWork work) {
        Optional<PublishedSkill> before = findOwnSkill(request.skill());
        checkEndpoint(request.endpoint());
        SkillProject project = reader.read(request.skill(), request.sealedZip(), Map.of(), request.channels());
        PackageReadResult result = project.readResult();
        if (!result.usable()) {
            throw StoredSkillReader.invalidPackageError("The package", result.errors(), result.warnings());
        }
        result.skill().models().forEach(this::checkSize);
        project.program().ifPresent(program -> {
            for (Locale locale : result.skill().locales()) {
                checkSize(locale, AcdlEngine.interactionModel(program, InteractionModel.EMPTY, locale));
            }
        });
        String endpoint = request.endpoint() != null
                ? request.endpoint()
                : before.map(skill -> skill.summary().endpoint()).orElse("");
        if (endpoint.isEmpty()) {
            backends.checkJar(request.skill(), project).ifPresent(error -> {
                throw new ServiceException(422, "INVALID_CODE", error);
            });
        }
        PublishSkill.Published published = work.inTransaction(() -> store(request, project, work));
        skills.findOneById(request.skill().skillId())
                .ifPresent(skill -> loadedSkills.get(skill.revision()).trainAll());
        return published;
    }

    private PublishSkill.Published store(PublishSkill request, SkillProject project, UnitOfWork work) {
        PackageReadResult result = project.readResult();
        PublishedSkill skill = findOwnSkill(request.skill())
                .orElseGet(() -> new PublishedSkill(request.skill(), credentials.newSecret()));
        skill.nextVersion(result.skill().locales(), request.endpoint(), clock.instant());
        skills.save(skill);
        SkillSummary summary = skill.summary();
        packages.add(skill.revision().pk(), summary.version(), reader.open(request.sealedZip()));
        work.publish(new SkillPublished(request.skill(), summary.version()));

        var warnings = new ArrayList<>(StoredSkillReader.findings(result.warnings()));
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

    private Optional<PublishedSkill> findOwnSkill(SkillRef skill) {
        Optional<PublishedSkill> existing = skills.findOneById(skill.skillId());
        if (existing.isPresent() && !existing.get().ref().equals(skill)) {
            throw new ServiceException(
                    409,
                    "SKILL_ID_TAKEN",
                    "Another partner has a skill '%s'. Choose another id.".formatted(skill.skillId()));
        }
        return existing;
    }

    private void checkEndpoint(@Nullable String endpoint) {
        try {
            if (endpoint != null && !endpoint.isEmpty()) {
                addressPolicy.check(endpoint);
            }
        } catch (IllegalArgumentException e) {
            throw new ServiceException(400, "INVALID_ENDPOINT", "The endpoint cannot be used. " + e.getMessage());
        }
    }

    private void checkSize(Locale locale, InteractionModel model) {
        if (model.intents().size() > maxIntents) {
            throw new ServiceException(
                    413,
                    "TOO_LARGE",
                    "The model for %s has %d intents, and the limit is %d (antiphon.dialogs.max-intents)."
                            .formatted(locale.toLanguageTag(), model.intents().size(), maxIntents));
        }
    }
}
