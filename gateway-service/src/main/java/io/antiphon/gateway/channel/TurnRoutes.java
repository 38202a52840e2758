package io.antiphon.gateway.channel;

import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnAnswer;
import io.antiphon.gateway.turn.TurnBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Limits;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.Origin;
import io.antiphon.messages.dialog.TakeTurn;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Turns")
class TurnRoutes {

    private final Services services;
    private final Channels channels;
    private final int maxText;

    TurnRoutes(Services services, Channels channels, Limits limits) {
        this.channels = channels;
        this.services = services;
        this.maxText = limits.maxText();
    }

    @PostMapping("/v1/skills/{skill}/turns")
    @Operation(summary = "Take a turn", description = "Continues the user's open conversation, or starts one.")
    TurnAnswer takeTurn(SkillRef skill, IdempotencyKey key, @RequestBody TurnBody body) {
        Turn turn = body.toTurn(TakeTurn.REST, channels.partnersUser(body.userId()), maxText);
        return TurnAnswer.of(
                services.take(new TakeTurn(skill, turn, TurnBody.sessionOf(turn), Origin.NONE), key), TakeTurn.REST);
    }
}
