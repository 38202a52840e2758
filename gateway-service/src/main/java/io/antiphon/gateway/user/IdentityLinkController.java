package io.antiphon.gateway.user;

import io.antiphon.gateway.channel.ChannelUserIds;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.ServiceClient;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.UnlinkIdentity;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Links a channel's user to one of the partner's users, and removes such links. */
@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}/identities/{identity}")
@Tag(name = "Users")
class IdentityLinkController {

    private final ServiceClient services;

    @Schema(name = "LinkBody")
    record LinkIdentityRequest(
            @Schema(
                    description =
                            "Whose value stays where a skill's data has the same name for both. Without it, such a link is refused.")
            LinkIdentity.@Nullable Keep keep) {}

    IdentityLinkController(ServiceClient services) {
        this.services = services;
    }

    @PutMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "linkIdentity",
            summary = "Link a channel's user to one of yours",
            description = "It holds for all your skills. What they hold on the identity moves to the user.")
    void linkIdentity(
            UserRef user,
            IdempotencyKey key,
            @PathVariable String identity,
            @RequestBody(required = false) @Nullable LinkIdentityRequest body) {
        ChannelUserIds.requirePartnerUserId(user.userId());
        services.execute(
                new LinkIdentity(
                        user, ChannelUserIds.requireChannelIdentity(identity), body == null ? null : body.keep()),
                key);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "unlinkIdentity",
            summary = "Unlink a channel's user",
            description = "The data stays with your user, and the identity starts afresh.")
    void unlinkIdentity(UserRef user, IdempotencyKey key, @PathVariable String identity) {
        services.execute(new UnlinkIdentity(user, ChannelUserIds.requireChannelIdentity(identity)), key);
    }
}
