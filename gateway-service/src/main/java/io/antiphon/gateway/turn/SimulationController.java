package io.antiphon.gateway.turn;

import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelRegistry;
import io.antiphon.gateway.channel.ChannelSettingsCache;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelUserIds;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.TurnInspection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Runs a turn as if it came from any channel, and returns the details that the console shows in its inspector. */
@RestController
@Tag(name = "Turns")
class SimulationController {
    private final ChannelRegistry channels;
    private final ChannelSettingsCache settingsCache;
    private final KafkaServiceClient services;
    private final Clock clock;
    private final int maxText;

    /** The platform's request and response. There is no request for Alexa, because it would not contain the words. */
    record ChannelTraffic(
            String name,
            @Nullable JsonNode request,
            @Nullable JsonNode response) {}

    record SimulationResponse(
            @Schema(description = "The skill's reply, with only the parts that the channel can show.")
            TurnResponseBody reply,

            ChannelTraffic channel,
            TurnInspection inspection,

            @Schema(description = "The total duration of the turn in milliseconds, measured at the gateway.")
            double millis) {}

    SimulationController(
            ChannelRegistry channels,
            ChannelSettingsCache settingsCache,
            KafkaServiceClient services,
            Clock clock,
            RequestLimitProperties limits) {
        this.channels = channels;
        this.settingsCache = settingsCache;
        this.services = services;
        this.clock = clock;
        this.maxText = limits.maxText();
    }

    @PostMapping("/v1/skills/{skill}/simulations")
    @Operation(
            operationId = "simulateTurn",
            summary = "Simulate a turn on a channel, and inspect its steps",
            description =
                    "The turn has real effects for the user: the skill's data is stored, its timers and reminders are set, and its messages are sent.")
    SimulationResponse simulateTurn(
            SkillRef skill,
            IdempotencyKey key,
            @RequestParam(name = "channel", defaultValue = "web-chat") String name,
            @RequestBody TurnRequestBody body,
            HttpServletRequest request,
            HttpServletResponse response) {
        Channel channel = channels.require(name);
        Turn turn = body.toTurn(name, ChannelUserIds.requirePartnerUserId(body.userId()), maxText);
        var simulation = new ChannelSimulation(
                channel,
                settingsCache.findForOwner(skill, name),
                turn,
                json -> new ChannelWebhookRequest(request, response, new byte[0], json),
                key,
                services,
                clock);

        Instant start = clock.instant();
        ChannelSimulation.Result result = simulation.run();
        double millis = Math.round(Duration.between(start, clock.instant()).toNanos() / 1e4) / 100.0;

        return new SimulationResponse(
                TurnResponseBody.of(result.shown(), name),
                new ChannelTraffic(name, result.request(), result.response()),
                result.inspection(),
                millis);
    }
}
