package io.antiphon.gateway.skill;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.gateway.channel.InstalledChannels;
import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.gateway.web.SecretRotationBody;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.dialog.ListPermissions;
import io.antiphon.messages.dialog.ListSkills;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.messages.dialog.PublishSkill;
import io.antiphon.messages.dialog.RemoveSkill;
import io.antiphon.messages.dialog.RotateClientSecret;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messages.tasks.RefreshTaskCatalogue;
import io.antiphon.secrets.Encryptor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves the routes that publish, describe and remove a partner's skills. */
@RestController
@RequestMapping("/v1/skills")
@Tag(name = "Skills")
class SkillController {

    private static final Logger LOG = LoggerFactory.getLogger(SkillController.class);
    private static final Duration PUBLISH_TIMEOUT = Duration.ofMinutes(5);

    private final KafkaServiceClient services;
    private final SkillUploadReader uploads;
    private final Encryptor encryptor;

    @Schema(name = "Publication")
    record PublishSkillResponse(
            String skillId,
            int version,
            List<String> locales,
            List<PackageFinding> warnings,
            String clientId,

            @Schema(description = "The skill's client secret. It is returned only when the first version is published.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String clientSecret) {}

    @Schema(name = "ClientCredentials")
    record ClientSecretResponse(String clientId, String clientSecret) {}

    SkillController(KafkaServiceClient services, SkillUploadReader uploads, Encryptor encryptor) {
        this.services = services;
        this.uploads = uploads;
        this.encryptor = encryptor;
    }

    @PutMapping("/{skill}")
    @Operation(
            operationId = "publishSkill",
            summary = "Publish a skill, or its next version",
            description =
                    "The response is sent when the skill is ready to use. Turns that are already running finish on the old version.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            description = "A zip file of the skill's folder, or a single interaction model.",
                            content = {
                                @Content(mediaType = "application/json", schema = @Schema(type = "object")),
                                @Content(
                                        mediaType = "application/zip",
                                        schema = @Schema(type = "string", format = "binary"))
                            }))
    PublishSkillResponse publishSkill(
            SkillRef skill,
            IdempotencyKey key,
            @Parameter(
                            description =
                                    "The URL of a remote skill. If you leave it out, the skill keeps its previous endpoint. An empty value removes the endpoint.")
                    @RequestParam(required = false)
                    @Nullable
                    String endpoint,
            @Parameter(description = "The locale of the interaction model, if the body is a single model.")
                    @RequestParam(defaultValue = "en-US")
                    String locale,
            HttpServletRequest request)
            throws IOException, InterruptedException {
        var publish = new PublishSkill(
                skill,
                encryptor.encrypt(uploads.read(request, RequestIdentifierValidator.requireLocale(locale))),
                endpoint,
                InstalledChannels.namesForSkills());
        PublishSkill.Published published = services.execute(publish, key, PUBLISH_TIMEOUT);
        if (published.offersTasks()) {
            refreshCatalogue(skill);
        }
        SkillSummary summary = published.skill();
        EncryptedText secret = published.clientSecret();
        return new PublishSkillResponse(
                summary.skillId(),
                summary.version(),
                summary.locales(),
                published.warnings(),
                summary.clientId(),
                secret == null ? null : encryptor.decrypt(secret));
    }

    @GetMapping
    @Operation(operationId = "listSkills", summary = "List your skills")
    ListSkills.Listed listSkills(ApiCaller caller) {
        return services.query(new ListSkills(caller.partnerId()));
    }

    @GetMapping("/{skill}")
    @Operation(operationId = "describeSkill", summary = "Describe a skill")
    SkillSummary describeSkill(SkillRef skill) {
        return services.query(new DescribeSkill(skill));
    }

    @GetMapping("/{skill}/permissions")
    @Operation(operationId = "listPermissions", summary = "List the permissions that users can grant to a skill")
    ListPermissions.Listed listPermissions(SkillRef skill) {
        return services.query(new ListPermissions(skill));
    }

    @PostMapping("/{skill}/secret")
    @Operation(
            operationId = "rotateClientSecret",
            summary = "Rotate a skill's client secret",
            description =
                    "During the overlap, calls to the skill are signed with both the old and the new secret, and the skill can get tokens with either secret.")
    ClientSecretResponse rotateClientSecret(
            SkillRef skill, IdempotencyKey key, @RequestBody(required = false) @Nullable SecretRotationBody body) {
        RotateClientSecret.Credentials credentials =
                services.execute(new RotateClientSecret(skill, SecretRotationBody.overlapOf(body)), key);
        return new ClientSecretResponse(credentials.clientId(), encryptor.decrypt(credentials.clientSecret()));
    }

    @DeleteMapping("/{skill}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeSkill", summary = "Remove a skill and all its data about its users")
    void removeSkill(SkillRef skill, IdempotencyKey key) {
        services.execute(new RemoveSkill(skill), key, PUBLISH_TIMEOUT);
    }

    /** Updates the task catalogue, so that the skill's tasks can be found as soon as the skill can be used. */
    private void refreshCatalogue(SkillRef skill) {
        try {
            services.execute(new RefreshTaskCatalogue(skill), IdempotencyKey.NONE, Duration.ofSeconds(5));
        } catch (ServiceException error) {
            LOG.warn(
                    "The tasks of {} will be listed when task-service is available again: {}",
                    skill.skillId(),
                    error.getMessage());
        }
    }
}
