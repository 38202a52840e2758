package io.antiphon.gateway.inbox;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.FindGrantor;
import io.antiphon.messages.events.MarkRead;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.RemoveInboxItem;
import io.antiphon.messages.Grant;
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

@RestController
@Tag(name = "Inbox")
class InboxRoutes {

    private static final String OF_USER = "/v1/skills/{skill}/users/{user}/inbox";

    private final Services services;
    private final InboxStreams streams;

    record Items(
            List<ItemView> items,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String nextToken) {}

    record Marks(
            @Schema(description = "Without them, all items are marked.") @Nullable
            List<String> ids) {}

    InboxRoutes(Services services, InboxStreams streams) {
        this.services = services;
        this.streams = streams;
    }

    @GetMapping(OF_USER)
    @Operation(summary = "Read a user's inbox, the newest item first")
    Items readInbox(
            UserRef user, @ParameterObject Paging paging, @RequestParam(defaultValue = "false") boolean unread) {
        return read(services.known(user), paging, unread);
    }

    @GetMapping(OF_USER + "/stream")
    @Operation(
            summary = "Follow a user's inbox",
            description =
                    "Server-sent events, from the oldest item or from after Last-Event-ID. It does not end by itself.",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "OK",
                            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE)))
    void streamInbox(UserRef user, HttpServletRequest request, HttpServletResponse response)
            throws InterruptedException {
        streams.follow(services.known(user), request, response);
    }

    @PostMapping(OF_USER + "/read")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Mark items as read")
    void markRead(UserRef user, IdempotencyKey key, @RequestBody(required = false) @Nullable Marks body) {
        mark(services.known(user), body, key);
    }

    @DeleteMapping(OF_USER + "/{item}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove an item")
    void removeInboxItem(UserRef user, IdempotencyKey key, @PathVariable String item) {
        services.run(new RemoveInboxItem(services.known(user), Names.id("The item's id", item)), key);
    }

    @GetMapping("/v1/inbox")
    @Operation(summary = "Read the inbox of the token's user")
    Items readOwnInbox(
            Grant.ForUser grant, @ParameterObject Paging paging, @RequestParam(defaultValue = "false") boolean unread) {
        return read(checked(grant), paging, unread);
    }

    @PostMapping("/v1/inbox/read")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Mark items of the token's user as read")
    void markOwnRead(Grant.ForUser grant, IdempotencyKey key, @RequestBody(required = false) @Nullable Marks body) {
        mark(checked(grant), body, key);
    }

    private Items read(UserRef user, Paging paging, boolean unread) {
        ReadInbox.Page page = services.ask(new ReadInbox(user, paging.from(), true, unread, paging.size()));
        return new Items(
                page.items().stream().map(ItemView::of).toList(),
                page.hasMore() ? String.valueOf(page.items().getLast().position()) : null);
    }

    private void mark(UserRef user, @Nullable Marks body, IdempotencyKey key) {
        services.run(
                new MarkRead(
                        user,
                        body == null || body.ids() == null
                                ? null
                                : body.ids().stream()
                                        .map(id -> Names.id("An item's id", id))
                                        .toList()),
                key);
    }

    /** The inbox does not know whether a token is void, or its user has been linked since. */
    private UserRef checked(Grant.ForUser grant) {
        return services.ask(new FindGrantor(grant)).user();
    }
}
