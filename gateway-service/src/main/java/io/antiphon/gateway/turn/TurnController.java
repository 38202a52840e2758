package io.antiphon.gateway.turn;

import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.ChannelUserIds;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Serves the turns route: it converts the JSON body to a turn, runs the turn, and converts the result to JSON. */
@RestController
@Tag(name = "Turns")
class TurnController {

    private final DialogClient dialog;
    private final int maxText;

    TurnController(DialogClient dialog, RequestLimitProperties limits) {
        this.dialog = dialog;
        this.maxText = limits.maxText();
    }

    @PostMapping("/v1/skills/{skill}/turns")
    @Operation(
            operationId = "takeTurn",
            summary = "Take a turn",
            description =
                    "Sends one input of a user to the skill, and returns the reply. The turn continues the user's open conversation, or starts a new conversation.")
    TurnResponseBody takeTurn(SkillRef skill, IdempotencyKey key, @RequestBody TurnRequestBody body) {
        Turn turn = body.toTurn(TakeTurn.REST, ChannelUserIds.requirePartnerUserId(body.userId()), maxText);
        TurnResult result = dialog.takeTurn(skill, turn, key);
        return TurnResponseBody.of(result, TakeTurn.REST);
    }
}
