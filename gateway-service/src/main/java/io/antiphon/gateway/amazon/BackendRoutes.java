package io.antiphon.gateway.amazon;

import io.antiphon.alexa.Scopes;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.events.PublishEvent;
import io.antiphon.messages.events.SendSkillMessage;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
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

/** The APIs that a skill's backend calls with a token of its own. */
@RestController
@Tag(name = "Alexa proactive events and messages")
class BackendRoutes {

    private static final String IGNORED = "Antiphon-Ignored";

    private final Services services;

    BackendRoutes(Services services) {
        this.services = services;
    }

    @PostMapping({"/v1/proactiveEvents", "/v1/proactiveEvents/"})
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Notify one user, or all who have consented",
            description = "The header Antiphon-Ignored says why an event for one user reaches nobody.")
    void publishEvent(
            Grant.ForSkill grant, IdempotencyKey key, @RequestBody ObjectNode body, HttpServletResponse response) {
        publish(grant, false, key, body, response);
    }

    @PostMapping({"/v1/proactiveEvents/stages/development", "/v1/proactiveEvents/stages/development/"})
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "The same, for testers only")
    void publishEventToTesters(
            Grant.ForSkill grant, IdempotencyKey key, @RequestBody ObjectNode body, HttpServletResponse response) {
        publish(grant, true, key, body, response);
    }

    @PostMapping("/v1/skillmessages/users/{user}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Send the skill a message about one of its users")
    void sendSkillMessage(
            Grant.ForSkill grant, IdempotencyKey key, @PathVariable String user, @RequestBody ObjectNode body) {
        services.run(new SendSkillMessage(within(Scopes.SKILL_MESSAGING, grant), Names.userId(user), body), key);
    }

    /** Amazon has 403 for any token that is of no use, and the SDKs know no 401 here. */
    @ExceptionHandler
    ResponseEntity<DirectiveRoutes.Failure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        int status = refusal.status() == 401 ? 403 : refusal.status();
        return Problems.answer(status).body(new DirectiveRoutes.Failure(status, refusal.getMessage()));
    }

    private void publish(
            Grant.ForSkill grant,
            boolean development,
            IdempotencyKey key,
            ObjectNode body,
            HttpServletResponse response) {
        String ignored = services.run(new PublishEvent(within(Scopes.PROACTIVE_EVENTS, grant), development, body), key)
                .ignored();
        if (ignored != null) {
            response.setHeader(IGNORED, ignored);
        }
    }

    private static Grant.ForSkill within(String scope, Grant.ForSkill grant) {
        if (!grant.scope().equals(scope)) {
            throw new Refusal(403, "ACCESS_DENIED", "The token's scope must be " + scope + ".");
        }
        return grant;
    }
}
