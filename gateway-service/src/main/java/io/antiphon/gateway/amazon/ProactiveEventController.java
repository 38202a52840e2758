package io.antiphon.gateway.amazon;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.events.PublishProactiveEvent;
import io.antiphon.messages.events.SendSkillMessage;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/**
 * Serves Amazon's Proactive Events and Skill Messaging APIs, which a skill's backend calls with the skill's own token.
 */
@RestController
@Tag(name = "Alexa proactive events and messages")
class ProactiveEventController {

    private static final String IGNORED_HEADER = "Antiphon-Ignored";

    private final KafkaServiceClient services;

    ProactiveEventController(KafkaServiceClient services) {
        this.services = services;
    }

    @PostMapping({"/v1/proactiveEvents", "/v1/proactiveEvents/"})
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            operationId = "publishEvent",
            summary = "Send a notification to one user, or to all users who have granted the permission",
            description =
                    "If an event for one user will not be delivered, the response header Antiphon-Ignored gives the reason.")
    void publishEvent(
            TokenGrant.ForSkill grant, IdempotencyKey key, @RequestBody ObjectNode body, HttpServletResponse response) {
        publish(grant, false, key, body, response);
    }

    @PostMapping({"/v1/proactiveEvents/stages/development", "/v1/proactiveEvents/stages/development/"})
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(operationId = "publishEventToTesters", summary = "Send a notification only to users who are testers")
    void publishEventToTesters(
            TokenGrant.ForSkill grant, IdempotencyKey key, @RequestBody ObjectNode body, HttpServletResponse response) {
        publish(grant, true, key, body, response);
    }

    @PostMapping("/v1/skillmessages/users/{user}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(operationId = "sendSkillMessage", summary = "Send the skill a message about one of its users")
    void sendSkillMessage(
            TokenGrant.ForSkill grant, IdempotencyKey key, @PathVariable String user, @RequestBody ObjectNode body) {
        services.execute(
                new SendSkillMessage(
                        requireScope(PermissionScopes.SKILL_MESSAGING, grant),
                        RequestIdentifierValidator.requireUserId(user),
                        body),
                key);
    }

    /** Amazon returns 403 for every unusable token, and the SDKs do not expect 401 from these APIs. */
    @ExceptionHandler
    ResponseEntity<ProgressiveResponseController.ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        int status = error.status() == 401 ? 403 : error.status();
        return ProblemExceptionHandler.jsonResponse(status)
                .body(new ProgressiveResponseController.ErrorBody(status, error.getMessage()));
    }

    private void publish(
            TokenGrant.ForSkill grant,
            boolean development,
            IdempotencyKey key,
            ObjectNode body,
            HttpServletResponse response) {
        String ignored = services.execute(
                        new PublishProactiveEvent(
                                requireScope(PermissionScopes.PROACTIVE_EVENTS, grant), development, body),
                        key)
                .ignored();
        if (ignored != null) {
            response.setHeader(IGNORED_HEADER, ignored);
        }
    }

    private static TokenGrant.ForSkill requireScope(String scope, TokenGrant.ForSkill grant) {
        if (!grant.scope().equals(scope)) {
            throw new ServiceException(403, "ACCESS_DENIED", "The token's scope must be " + scope + ".");
        }
        return grant;
    }
}
