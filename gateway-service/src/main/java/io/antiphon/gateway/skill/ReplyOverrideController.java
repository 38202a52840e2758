package io.antiphon.gateway.skill;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ListReplyOverrides;
import io.antiphon.messages.dialog.OverrideReplies;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Lets a partner override the replies of a published skill without publishing it again. */
@RestController
@RequestMapping("/v1/skills/{skill}/replies")
@Tag(name = "Skills")
class ReplyOverrideController {

    private final KafkaServiceClient services;

    ReplyOverrideController(KafkaServiceClient services) {
        this.services = services;
    }

    @PutMapping("/{locale}")
    @Operation(
            operationId = "changeReplies",
            summary = "Override the replies of a Java or YAML skill",
            description =
                    "The views in the body override the views in the skill's package from the next turn. They stay in place when you publish later versions.")
    OverrideReplies.Changed changeReplies(
            SkillRef skill, IdempotencyKey key, @PathVariable String locale, @RequestBody ObjectNode views) {
        return services.execute(
                new OverrideReplies(
                        skill,
                        RequestIdentifierValidator.requirePrintable("locale", locale, 35),
                        views.toPrettyString()),
                key);
    }

    @GetMapping
    @Operation(operationId = "listChangedReplies", summary = "List the reply overrides of each locale")
    ListReplyOverrides.Listed listChangedReplies(SkillRef skill) {
        return services.query(new ListReplyOverrides(skill));
    }

    @DeleteMapping("/{locale}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "restoreReplies", summary = "Remove the reply overrides of a locale")
    void restoreReplies(SkillRef skill, IdempotencyKey key, @PathVariable String locale) {
        services.execute(
                new OverrideReplies(skill, RequestIdentifierValidator.requirePrintable("locale", locale, 35), null),
                key);
    }
}
