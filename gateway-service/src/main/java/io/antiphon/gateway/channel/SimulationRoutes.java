package io.antiphon.gateway.channel;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnAnswer;
import io.antiphon.gateway.turn.TurnBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.Inspection;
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
class SimulationRoutes {
    private final Line.Shared shared;
    private final Connections connections;

    /** What the channel's platform would send and be answered. Alexa's request would hold no words, so it has none. */
    record Traffic(
            String name,
            @Nullable JsonNode request,
            @Nullable JsonNode response) {}

    record Simulated(
            @Schema(description = "As far as the channel can show it.")
            TurnAnswer reply,

            Traffic channel,
            Inspection inspection,

            @Schema(description = "The turn's whole time, as the gateway saw it.")
            double millis) {}

    SimulationRoutes(Line.Shared shared, Connections connections) {
        this.shared = shared;
        this.connections = connections;
    }

    @PostMapping("/v1/skills/{skill}/simulations")
    @Operation(
            summary = "Take a turn as on any channel, and see what went on in it",
            description = "It is a real turn of your user's: what the skill stores, sets and sends stays.")
    Simulated simulateTurn(
            SkillRef skill,
            IdempotencyKey key,
            @RequestParam(name = "channel", defaultValue = "web-chat") String name,
            @RequestBody TurnBody body,
            HttpServletRequest request,
            HttpServletResponse response) {
        Channel channel = shared.channels().named(name);
        Turn turn = body.toTurn(
                name,
                shared.channels().partnersUser(body.userId()),
                shared.limits().maxText());
        var simulation = new Simulation(
                shared,
                channel,
                connections.of(skill, name),
                turn,
                key,
                json -> new Webhook(request, response, new byte[0], json));
        Instant start = shared.clock().instant();
        Reply shown = channel.simulate(simulation);
        InspectTurn.Inspected inspected = simulation.inspected();
        return new Simulated(
                TurnAnswer.of(inspected.result().withReply(shown), name),
                new Traffic(name, simulation.request(), simulation.response()),
                inspected.inspection(),
                Math.round(Duration.between(start, shared.clock().instant()).toNanos() / 1e4) / 100.0);
    }
}
