package io.antiphon.gateway.amazon;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.web.Problems;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.SayMeanwhile;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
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

@RestController
@Tag(name = "Alexa progressive responses")
class DirectiveRoutes {

    private final Services services;

    /** The Java SDK cannot read a code that is not a number. */
    record Failure(int code, String message) {}

    DirectiveRoutes(Services services) {
        this.services = services;
    }

    @PostMapping("/v1/directives")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Say something ahead of the reply",
            description = "Works only during a turn, with that turn's token and request id.")
    void sayMeanwhile(Grant.ForUser grant, @RequestBody ObjectNode body) {
        if (!text(body, "directive", "type").equals("VoicePlayer.Speak")) {
            throw Refusal.invalid("directive.type must be VoicePlayer.Speak.");
        }
        services.ask(
                new SayMeanwhile(grant, text(body, "header", "requestId"), speech(text(body, "directive", "speech"))));
    }

    @ExceptionHandler
    ResponseEntity<Failure> explain(Exception failure) {
        Refusal refusal = Problems.asRefusal(failure);
        int status = refusal.status() == 409 ? 400 : refusal.status();
        return Problems.answer(status).body(new Failure(status, refusal.getMessage()));
    }

    private static Speech speech(String speech) {
        try {
            return speech.strip().startsWith("<speak") ? Speech.ofSsml(speech) : Speech.plain(speech);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("directive.speech: " + e.getMessage());
        }
    }

    private static String text(ObjectNode body, String part, String field) {
        return body.path(part)
                .path(field)
                .stringValueOpt()
                .orElseThrow(() -> Refusal.invalid(part + "." + field + " must be a string."));
    }
}
