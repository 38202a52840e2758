package io.antiphon.gateway.inbox;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.FindTokenUser;
import io.antiphon.messages.events.MarkInboxItemsRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.RemoveInboxItem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves a user's inbox to the partner, and to the skill that has the user's token. */
@RestController
@Tag(name = "Inbox")
class InboxController {

    private static final String USER_INBOX = "/v1/skills/{skill}/users/{user}/inbox";

    private final KafkaServiceClient services;
    private final InboxStreamer streams;

    @Schema(name = "Items")
    record InboxPageResponse(
            List<InboxItemResponse> items,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String nextToken) {}

    @Schema(name = "Marks")
    record MarkReadRequest(
            @Schema(
                    description =
                            "The ids of the items to mark as read. If you leave this field out, all items are marked.")
            @Nullable
            List<String> ids) {}

    InboxController(KafkaServiceClient services, InboxStreamer streams) {
        this.services = services;
        this.streams = streams;
    }

    @GetMapping(USER_INBOX)
    @Operation(operationId = "readInbox", summary = "Read a user's inbox, the newest item first")
    InboxPageResponse readInbox(
            UserRef user,
            @ParameterObject PagingParameters paging,
            @RequestParam(defaultValue = "false") boolean unread) {
        return read(services.requireKnownUser(user), paging, unread);
    }

    @GetMapping(USER_INBOX + "/stream")
    @Operation(
            operationId = "streamInbox",
            summary = "Stream the items of a user's inbox",
            description =
                    "Returns server-sent events. The stream starts with the oldest item, or with the item after Last-Event-ID. It then stays open for new items.",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "OK",
                            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE)))
    void streamInbox(UserRef user, HttpServletRequest request, HttpServletResponse response)
            throws InterruptedException {
        streams.stream(services.requireKnownUser(user), request, response);
    }

    @PostMapping(USER_INBOX + "/read")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "markRead", summary = "Mark a user's inbox items as read")
    void markRead(UserRef user, IdempotencyKey key, @RequestBody(required = false) @Nullable MarkReadRequest body) {
        mark(services.requireKnownUser(user), body, key);
    }

    @DeleteMapping(USER_INBOX + "/{item}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeInboxItem", summary = "Remove an item from a user's inbox")
    void removeInboxItem(UserRef user, IdempotencyKey key, @PathVariable String item) {
        services.execute(
                new RemoveInboxItem(
                        services.requireKnownUser(user), RequestIdentifierValidator.requireId("The item's id", item)),
                key);
    }

    @GetMapping("/v1/inbox")
    @Operation(operationId = "readOwnInbox", summary = "Read the inbox of the token's user")
    InboxPageResponse readOwnInbox(
            TokenGrant.ForUser grant,
            @ParameterObject PagingParameters paging,
            @RequestParam(defaultValue = "false") boolean unread) {
        return read(userOf(grant), paging, unread);
    }

    @PostMapping("/v1/inbox/read")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "markOwnRead", summary = "Mark inbox items of the token's user as read")
    void markOwnRead(
            TokenGrant.ForUser grant,
            IdempotencyKey key,
            @RequestBody(required = false) @Nullable MarkReadRequest body) {
        mark(userOf(grant), body, key);
    }

    private InboxPageResponse read(UserRef user, PagingParameters paging, boolean unread) {
        ReadInbox.Page page = services.query(new ReadInbox(user, paging.startPosition(), true, unread, paging.size()));
        return new InboxPageResponse(
                page.items().stream().map(InboxItemResponse::of).toList(),
                page.hasMore() ? String.valueOf(page.items().getLast().position()) : null);
    }

    private void mark(UserRef user, @Nullable MarkReadRequest body, IdempotencyKey key) {
        services.execute(
                new MarkInboxItemsRead(
                        user,
                        body == null || body.ids() == null
                                ? null
                                : body.ids().stream()
                                        .map(id -> RequestIdentifierValidator.requireId("An item's id", id))
                                        .toList()),
                key);
    }

    /**
     * Only dialog-service knows whether the token is still valid, and whether its user has since been linked to another
     * user.
     */
    private UserRef userOf(TokenGrant.ForUser grant) {
        return services.query(new FindTokenUser(grant)).user();
    }
}
