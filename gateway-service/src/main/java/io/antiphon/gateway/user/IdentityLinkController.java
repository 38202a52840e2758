package io.antiphon.gateway.user;

import io.antiphon.gateway.channel.ChannelUserIds;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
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

    private final KafkaServiceClient services;

    @Schema(name = "LinkBody")
    record LinkIdentityRequest(
            @Schema(
                    description =
                            "Whose value to keep if the user and the identity have different values for the same field of a skill's data. If you leave it out, such a conflict fails with 409.")
            LinkIdentity.@Nullable Keep keep) {}

    IdentityLinkController(KafkaServiceClient services) {
        this.services = services;
    }

    @PutMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "linkIdentity",
            summary = "Link a channel's user to one of your own users",
            description = "The link applies to all your skills. Their data about the identity moves to your user.")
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
            description = "The data stays with your user, and the identity starts again with no data.")
    void unlinkIdentity(UserRef user, IdempotencyKey key, @PathVariable String identity) {
        services.execute(new UnlinkIdentity(user, ChannelUserIds.requireChannelIdentity(identity)), key);
    }
}
