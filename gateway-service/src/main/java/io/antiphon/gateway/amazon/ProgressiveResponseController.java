package io.antiphon.gateway.amazon;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.ProblemExceptionHandler;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.SendProgressiveResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Serves Amazon's Progressive Response API, with which a skill speaks while its turn is still running. */
@RestController
@Tag(name = "Alexa progressive responses")
class ProgressiveResponseController {

    private final KafkaServiceClient services;

    /** The code is a number, because Amazon's Java SDK cannot parse any other type. */
    record ErrorBody(int code, String message) {}

    ProgressiveResponseController(KafkaServiceClient services) {
        this.services = services;
    }

    @PostMapping("/v1/directives")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "sayMeanwhile",
            summary = "Send a progressive response before the skill's reply",
            description = "This call works only during a turn, and requires that turn's token and request id.")
    void sendProgressiveResponse(TokenGrant.ForUser grant, @RequestBody ObjectNode body) {
        if (!requiredText(body, "directive", "type").equals("VoicePlayer.Speak")) {
            throw ServiceException.invalid("directive.type must be VoicePlayer.Speak.");
        }
        services.query(new SendProgressiveResponse(
                grant,
                requiredText(body, "header", "requestId"),
                parseSpeech(requiredText(body, "directive", "speech"))));
    }

    @ExceptionHandler
    ResponseEntity<ErrorBody> handleError(Exception failure) {
        ServiceException error = ProblemExceptionHandler.asRefusal(failure);
        int status = error.status() == 409 ? 400 : error.status();
        return ProblemExceptionHandler.jsonResponse(status).body(new ErrorBody(status, error.getMessage()));
    }

    private static Speech parseSpeech(String speech) {
        try {
            return speech.strip().startsWith("<speak") ? Speech.ofSsml(speech) : Speech.plain(speech);
        } catch (IllegalArgumentException e) {
            throw ServiceException.invalid("directive.speech: " + e.getMessage());
        }
    }

    private static String requiredText(ObjectNode body, String part, String field) {
        return body.path(part)
                .path(field)
                .stringValueOpt()
                .orElseThrow(() -> ServiceException.invalid(part + "." + field + " must be a string."));
    }
}
