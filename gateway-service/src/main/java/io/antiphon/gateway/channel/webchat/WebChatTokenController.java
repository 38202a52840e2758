package io.antiphon.gateway.channel.webchat;

import io.antiphon.gateway.channel.ChannelUserIds;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.secrets.BearerTokens;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Issues the short-lived tokens with which a browser uses the web chat channel. */
@RestController
@Tag(name = "Channels")
class WebChatTokenController {

    private final KafkaServiceClient services;
    private final BearerTokens tokens;
    private final Clock clock;

    @Schema(name = "ChatToken")
    record ChatTokenResponse(String accessToken, long expiresIn) {}

    WebChatTokenController(KafkaServiceClient services, BearerTokens tokens, Clock clock) {
        this.services = services;
        this.tokens = tokens;
        this.clock = clock;
    }

    @PostMapping("/v1/skills/{skill}/users/{user}/chat-tokens")
    @Operation(
            operationId = "issueChatToken",
            summary = "Get a web chat token for this user and this skill",
            description =
                    "A browser uses the token to talk to the skill as this user. The token is valid only on the web-chat channel.")
    ChatTokenResponse issueChatToken(UserRef user) {
        services.query(new DescribeSkill(user.skill()));
        var grant = new TokenGrant.ForChat(
                user.skill().partnerId(),
                user.skill().skillId(),
                ChannelUserIds.requirePartnerUserId(user.userId()),
                clock.instant());
        return new ChatTokenResponse(tokens.issue(grant), grant.lifetime().toSeconds());
    }
}
