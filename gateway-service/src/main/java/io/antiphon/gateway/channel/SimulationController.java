package io.antiphon.gateway.channel;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnRequestBody;
import io.antiphon.gateway.turn.TurnResponseBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Turns")
class SimulationController {
    private final TurnSender.Shared shared;
    private final ChannelSettingsCache channelSettingsCache;

    /** What the channel's platform would send and be answered. Alexa's request would hold no words, so it has none. */
    record Traffic(
            String name,
            @Nullable JsonNode request,
            @Nullable JsonNode response) {}

    record Simulated(
            @Schema(description = "As far as the channel can show it.")
            TurnResponseBody reply,

            Traffic channel,
            TurnInspection inspection,

            @Schema(description = "The turn's whole time, as the gateway saw it.")
            double millis) {}

    SimulationController(TurnSender.Shared shared, ChannelSettingsCache channelSettingsCache) {
        this.shared = shared;
        this.channelSettingsCache = channelSettingsCache;
    }

    @PostMapping("/v1/skills/{skill}/simulations")
    @Operation(
            summary = "Take a turn as on any channel, and see what went on in it",
            description = "It is a real turn of your user's: what the skill stores, sets and sends stays.")
    Simulated simulateTurn(
            SkillRef skill,
            IdempotencyKey key,
            @RequestParam(name = "channel", defaultValue = "web-chat") String name,
            @RequestBody TurnRequestBody body,
            HttpServletRequest request,
            HttpServletResponse response) {
        Channel channel = shared.channels().require(name);
        Turn turn = body.toTurn(
                name,
                shared.channels().requirePartnerUserId(body.userId()),
                shared.limits().maxText());
        var simulation = new ChannelSimulation(
                shared,
                channel,
                channelSettingsCache.findForOwner(skill, name),
                turn,
                key,
                json -> new WebhookCall(request, response, new byte[0], json));
        Instant start = shared.clock().instant();
        Reply shown = channel.simulate(simulation);
        InspectTurn.Inspected inspected = simulation.inspected();
        return new Simulated(
                TurnResponseBody.of(inspected.result().withReply(shown), name),
                new Traffic(name, simulation.request(), simulation.response()),
                inspected.inspection(),
                Math.round(Duration.between(start, shared.clock().instant()).toNanos() / 1e4) / 100.0);
    }
}
