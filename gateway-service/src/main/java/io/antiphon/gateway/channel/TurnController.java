package io.antiphon.gateway.channel;

import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnRequestBody;
import io.antiphon.gateway.turn.TurnResponseBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.LimitProperties;
import io.antiphon.gateway.web.ServiceClient;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnOrigin;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Turns")
class TurnController {

    private final ServiceClient services;
    private final ChannelRegistry channels;
    private final int maxText;

    TurnController(ServiceClient services, ChannelRegistry channels, LimitProperties limits) {
        this.channels = channels;
        this.services = services;
        this.maxText = limits.maxText();
    }

    @PostMapping("/v1/skills/{skill}/turns")
    @Operation(summary = "Take a turn", description = "Continues the user's open conversation, or starts one.")
    TurnResponseBody takeTurn(SkillRef skill, IdempotencyKey key, @RequestBody TurnRequestBody body) {
        Turn turn = body.toTurn(TakeTurn.REST, channels.requirePartnerUserId(body.userId()), maxText);
        return TurnResponseBody.of(
                services.takeTurn(new TakeTurn(skill, turn, TurnRequestBody.sessionOf(turn), TurnOrigin.NONE), key),
                TakeTurn.REST);
    }
}
