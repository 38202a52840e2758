package io.antiphon.gateway.channel.webchat;

import io.antiphon.gateway.channel.Channels;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeSkill;
import io.antiphon.messages.Grant;
import io.antiphon.secrets.Tokens;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Channels")
class ChatTokenRoutes {

    private final Services services;
    private final Channels channels;
    private final Tokens tokens;
    private final Clock clock;

    record ChatToken(String accessToken, long expiresIn) {}

    ChatTokenRoutes(Services services, Channels channels, Tokens tokens, Clock clock) {
        this.services = services;
        this.channels = channels;
        this.tokens = tokens;
        this.clock = clock;
    }

    @PostMapping("/v1/skills/{skill}/users/{user}/chat-tokens")
    @Operation(
            summary = "Get a token with which a browser talks to this skill as this user",
            description = "It is good for the web-chat channel, and for nothing else.")
    ChatToken issueChatToken(UserRef user) {
        services.ask(new DescribeSkill(user.skill()));
        var grant = new Grant.ForChat(
                user.skill().partnerId(),
                user.skill().skillId(),
                channels.partnersUser(user.userId()),
                clock.instant());
        return new ChatToken(tokens.issue(grant), grant.lifetime().toSeconds());
    }
}
