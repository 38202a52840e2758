package io.antiphon.gateway.channel;

import io.antiphon.gateway.auth.RequestAuthenticator;
import io.antiphon.gateway.partner.ApiKeyAuthenticator;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.SkillRef;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Serves the webhook of every channel, and the routes that connect a skill to a channel. For a webhook call, it finds the
 * {@link Channel}, has it verify the caller, and then lets it handle the request.
 */
@RestController
@RequestMapping("/v1/skills/{skill}/channels/{channel}")
@Tag(name = "Channels")
class ChannelController {

    private final ChannelRegistry channels;
    private final RequestAuthenticator authenticator;
    private final ChannelSettingsCache settingsCache;
    private final Clock clock;

    private final RequestBodyReader bodies;

    ChannelController(
            ChannelRegistry channels,
            RequestAuthenticator authenticator,
            ChannelSettingsCache settingsCache,
            Clock clock,
            RequestBodyReader bodies) {
        this.channels = channels;
        this.authenticator = authenticator;
        this.settingsCache = settingsCache;
        this.clock = clock;

        this.bodies = bodies;
    }

    @PutMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "connectChannel",
            summary = "Connect a skill to a channel",
            description =
                    "The body holds the channel's settings, with which Antiphon authenticates the requests of the channel's platform.")
    void connectChannel(
            SkillRef skill, IdempotencyKey key, @PathVariable String channel, @RequestBody ObjectNode settings) {
        settingsCache.save(skill, channel, channels.require(channel).validateSettings(settings), key);
    }

    @PostMapping
    @Operation(
            operationId = "callChannel",
            summary = "Receive a request from a channel's platform",
            security = @SecurityRequirement(name = "apiKey"),
            description =
                    "The request and the response are in the platform's own format. The platform authenticates with its signature, token or secret. To simulate a request, send the API key of the skill's owner instead.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(mediaType = "application/json", schema = @Schema(type = "object"))))
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = "application/json", schema = @Schema(type = "object")))
    void callChannel(
            @PathVariable String skill,
            @PathVariable("channel") String name,
            IdempotencyKey key,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Instant arrivedAt = clock.instant();
        // A request with the owner's API key is a simulation, and needs no signature from the platform.
        SkillRef ownedSkill =
                request.getHeader(ApiKeyAuthenticator.HEADER) == null ? null : authenticator.authenticateSkill(request);
        boolean isSimulation = ownedSkill != null;

        Channel channel = channels.require(name);
        byte[] body = bodies.readBytes(request);
        var call = new ChannelWebhookRequest(request, response, body, bodies.parse(body));
        channels.rejectIfForAnotherChannel(channel, call.json());
        SkillChannelSettings settings =
                ownedSkill != null ? settingsCache.findForOwner(ownedSkill, name) : verifyCaller(channel, skill, call);

        var context = new VerifiedWebhookContext(settings, call.json(), key, isSimulation, arrivedAt, null);
        ResponseEntity<JsonNode> answer = channel.handle(call, context);
        if (answer != null) {
            writeResponse(answer, response);
        }
    }

    /** Writes the body in one piece with its length. Spring would negotiate a content type and send chunks. */
    private static void writeResponse(ResponseEntity<JsonNode> answer, HttpServletResponse response)
            throws IOException {
        response.setStatus(answer.getStatusCode().value());
        answer.getHeaders().toSingleValueMap().forEach(response::setHeader);
        if (answer.hasBody()) {
            byte[] json = JsonMapper.shared().writeValueAsBytes(answer.getBody());
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.setContentLength(json.length);
            response.getOutputStream().write(json);
        }
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "disconnectChannel",
            summary = "Disconnect a skill from a channel",
            description = "After this call, the channel accepts only simulated requests that have your API key.")
    void disconnectChannel(SkillRef skill, IdempotencyKey key, @PathVariable String channel) {
        settingsCache.save(skill, channels.require(channel).name(), null, key);
    }

    private SkillChannelSettings verifyCaller(Channel channel, String skillId, ChannelWebhookRequest call) {
        SkillChannelSettings settings = settingsCache.findVerified(
                RequestIdentifierValidator.requireId("The skill's id", skillId),
                channel.name(),
                found -> channel.verify(call, found));
        authenticator.applyPartnerLimits(call.request(), settings.skill().partnerId());
        return settings;
    }
}
