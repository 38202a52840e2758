package io.antiphon.gateway.user;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.inbox.ItemView;
import io.antiphon.gateway.web.Bodies;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.EraseAlerts;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.dialog.EraseUser;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messages.dialog.IssueUserToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.EraseEvents;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.ReadChanges;
import io.antiphon.messages.tasks.EraseConnections;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.secrets.Vault;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Each service that holds something on a user adds its part to the export and the erasure here. */
@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}")
@Tag(name = "Users")
class UserRoutes {

    private static final int PAGE = 500;

    private final Services services;
    private final Bodies bodies;
    private final Vault vault;

    record UserExport(
            @JsonUnwrapped UserView user,
            ObjectNode data,
            ExportUser.@Nullable OpenConversation conversation,
            List<String> identities,

            @Schema(description = "By channel, where the user can be written to.")
            ObjectNode addresses,

            @Schema(description = "The DynamoDB items and S3 objects that are keyed by their id.") @Nullable
            JsonNode storage,

            ListAlerts.Alerts alerts,

            @Schema(description = "Their household's, each with its items.")
            List<ObjectNode> lists,

            List<ObjectNode> connections,
            List<ObjectNode> routines,
            List<ItemView> inbox,
            List<DeliveryView> deliveries) {}

    record UserToken(String accessToken, long expiresIn) {}

    UserRoutes(Services services, Bodies bodies, Vault vault) {
        this.services = services;
        this.bodies = bodies;
        this.vault = vault;
    }

    @PutMapping
    @Operation(
            summary = "Set a user's consent, settings and profile",
            description =
                    "Permissions and the linked account belong to this skill. The rest holds for all your skills.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content =
                                    @Content(
                                            mediaType = "application/json",
                                            schema = @Schema(implementation = UserBody.class))))
    UserView updateUser(UserRef user, IdempotencyKey key, @RequestBody ObjectNode body) {
        Set<String> cleared = body.propertyStream()
                .filter(field -> field.getValue().isNull())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return UserView.of(user, services.run(bodies.bind(body, UserBody.class).toRequest(user, cleared, vault), key));
    }

    @PostMapping("/tokens")
    @Operation(summary = "Get a bearer token that acts as this skill for this user")
    UserToken issueUserToken(UserRef user, IdempotencyKey key) {
        IssuedToken issued = services.run(new IssueUserToken(user), key);
        return new UserToken(vault.open(issued.token()), issued.expiresInSeconds());
    }

    @GetMapping
    @Operation(summary = "Export all that the skill holds on a user")
    UserExport exportUser(UserRef user) {
        ExportUser.Export export = services.ask(new ExportUser(user));
        ObjectNode addresses = JsonNodeFactory.instance.objectNode();
        export.addresses()
                .forEach((channel, address) ->
                        addresses.set(channel, JsonMapper.shared().readTree(vault.open(address))));
        return new UserExport(
                UserView.of(user, export.settings()),
                export.data(),
                export.conversation(),
                export.identities(),
                addresses,
                export.storage() == null ? null : JsonMapper.shared().readTree(vault.openUtf8(export.storage())),
                services.ask(new ListAlerts(user)),
                lists(new HouseholdRef(
                        user.skill().partnerId(),
                        requireNonNull(export.settings().preferences().householdId()))),
                connections(user),
                services.ask(new ListRoutines(user)).routines(),
                inbox(user),
                deliveries(user));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Erase all that the skill holds on a user",
            description = "Their settings and profile go too, unless another of your skills knows them.")
    void eraseUser(UserRef user, IdempotencyKey key) {
        List<String> identities = services.ask(new ListIdentities(user)).identities();
        // First, so that nothing new can be addressed to them.
        services.run(new EraseUser(user), key)
                .householdIds()
                .forEach(id -> services.run(
                        new EraseHousehold(new HouseholdRef(user.skill().partnerId(), id)), key));
        services.run(new EraseConnections(user, identities), key);
        services.run(new EraseAlerts(user, identities), key);
        services.run(new EraseEvents(user, identities), key);
    }

    private List<ObjectNode> lists(HouseholdRef household) {
        var latest = new LinkedHashMap<String, ObjectNode>();
        ReadChanges.Feed page = null;
        do {
            page = services.ask(new ReadChanges(household, page == null ? null : page.cursor(), PAGE));
            page.changes().forEach(entry -> latest.put(entry.path("id").asString(), entry));
        } while (page.hasMore());
        Map<String, List<ObjectNode>> byList = latest.values().stream()
                .filter(entry -> !entry.has("deleted"))
                .collect(Collectors.groupingBy(entry -> entry.path("listId").asString("")));
        List<ObjectNode> lists = byList.getOrDefault("", List.of());
        lists.forEach(list -> list.putArray("items")
                .addAll(byList.getOrDefault(list.path("id").asString(), List.of())));
        return lists;
    }

    private List<ObjectNode> connections(UserRef user) {
        var all = new ArrayList<ObjectNode>();
        String next = null;
        do {
            ListConnections.Page page =
                    services.ask(new ListConnections(user, null, Paging.position("nextToken", next), Paging.LARGEST));
            all.addAll(page.connections());
            next = page.nextToken();
        } while (next != null);
        return all;
    }

    private List<ItemView> inbox(UserRef user) {
        var all = new ArrayList<InboxItem>();
        ReadInbox.Page page;
        do {
            page = services.ask(
                    new ReadInbox(user, all.isEmpty() ? null : all.getLast().position(), false, false, PAGE));
            all.addAll(page.items());
        } while (page.hasMore());
        return all.stream().map(ItemView::of).toList();
    }

    private List<DeliveryView> deliveries(UserRef user) {
        var all = new ArrayList<DeliveryView>();
        Long next = null;
        do {
            ListDeliveries.Page page = services.ask(new ListDeliveries(
                    user.skill().partnerId(), user.skill().skillId(), user.userId(), null, next, PAGE));
            all.addAll(page.deliveries());
            next = page.next();
        } while (next != null);
        return all;
    }
}
