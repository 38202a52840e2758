package io.antiphon.gateway.user;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.inbox.InboxItemResponse;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.EraseAlerts;
import io.antiphon.messages.alerts.ListAlerts;
import io.antiphon.messages.dialog.EraseUser;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messages.dialog.IssueUserToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.EraseInboxAndDeliveries;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.lists.EraseHousehold;
import io.antiphon.messages.lists.ReadListChanges;
import io.antiphon.messages.tasks.EraseConnectionsAndRoutines;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.ListRoutines;
import io.antiphon.secrets.Encryptor;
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

/**
 * Serves the routes that update, export and erase a user. A service that stores user data must be added to the export
 * and the erasure here.
 */
@RestController
@RequestMapping("/v1/skills/{skill}/users/{user}")
@Tag(name = "Users")
class UserController {

    private static final int PAGE_SIZE = 500;

    private final KafkaServiceClient services;
    private final RequestBodyReader bodies;
    private final Encryptor encryptor;

    record UserExport(
            @JsonUnwrapped UserResponseBody user,
            ObjectNode data,
            ExportUser.@Nullable OpenConversation conversation,
            List<String> identities,

            @Schema(description = "For each channel, the address at which Antiphon can send messages to the user.")
            ObjectNode addresses,

            @Schema(description = "The DynamoDB items and S3 objects whose key contains the user's id.") @Nullable
            JsonNode storage,

            ListAlerts.Alerts alerts,

            @Schema(description = "The lists of the user's household, each with its items.")
            List<ObjectNode> lists,

            List<ObjectNode> connections,
            List<ObjectNode> routines,
            List<InboxItemResponse> inbox,
            List<DeliveryDetails> deliveries) {}

    @Schema(name = "UserToken")
    record UserTokenResponse(String accessToken, long expiresIn) {}

    UserController(KafkaServiceClient services, RequestBodyReader bodies, Encryptor encryptor) {
        this.services = services;
        this.bodies = bodies;
        this.encryptor = encryptor;
    }

    @PutMapping
    @Operation(
            operationId = "updateUser",
            summary = "Set a user's permissions, settings and profile",
            description =
                    "The fields permissions, accessToken and tester apply only to this skill. The other fields apply to all your skills.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content =
                                    @Content(
                                            mediaType = "application/json",
                                            schema = @Schema(implementation = UserRequestBody.class))))
    UserResponseBody updateUser(UserRef user, IdempotencyKey key, @RequestBody ObjectNode body) {
        Set<String> cleared = body.propertyStream()
                .filter(field -> field.getValue().isNull())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return UserResponseBody.of(
                user,
                services.execute(bodies.bind(body, UserRequestBody.class).toRequest(user, cleared, encryptor), key));
    }

    @PostMapping("/tokens")
    @Operation(
            operationId = "issueUserToken",
            summary = "Get a bearer token to call the APIs for skills as this skill and this user")
    UserTokenResponse issueUserToken(UserRef user, IdempotencyKey key) {
        IssuedToken issued = services.execute(new IssueUserToken(user), key);
        return new UserTokenResponse(encryptor.decrypt(issued.token()), issued.expiresInSeconds());
    }

    @GetMapping
    @Operation(operationId = "exportUser", summary = "Export all of the skill's data about a user")
    UserExport exportUser(UserRef user) {
        ExportUser.Export export = services.query(new ExportUser(user));
        ObjectNode addresses = JsonNodeFactory.instance.objectNode();
        export.addresses()
                .forEach((channel, address) ->
                        addresses.set(channel, JsonMapper.shared().readTree(encryptor.decrypt(address))));
        return new UserExport(
                UserResponseBody.of(user, export.settings()),
                export.data(),
                export.conversation(),
                export.identities(),
                addresses,
                export.storage() == null ? null : JsonMapper.shared().readTree(encryptor.decryptUtf8(export.storage())),
                services.query(new ListAlerts(user)),
                exportLists(new HouseholdRef(
                        user.skill().partnerId(),
                        requireNonNull(export.settings().preferences().householdId()))),
                exportConnections(user),
                services.query(new ListRoutines(user)).routines(),
                exportInbox(user),
                exportDeliveries(user));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "eraseUser",
            summary = "Erase all of the skill's data about a user",
            description =
                    "The user's settings and profile are also erased, unless another of your skills knows the user.")
    void eraseUser(UserRef user, IdempotencyKey key) {
        List<String> identities = services.query(new ListIdentities(user)).identities();
        // The user is erased in dialog-service first, so that nothing new can be sent to them.
        services.execute(new EraseUser(user), key)
                .householdIds()
                .forEach(id -> services.execute(
                        new EraseHousehold(new HouseholdRef(user.skill().partnerId(), id)), key));
        services.execute(new EraseConnectionsAndRoutines(user, identities), key);
        services.execute(new EraseAlerts(user, identities), key);
        services.execute(new EraseInboxAndDeliveries(user, identities), key);
    }

    private List<ObjectNode> exportLists(HouseholdRef household) {
        var latest = new LinkedHashMap<String, ObjectNode>();
        ReadListChanges.Feed page = null;
        do {
            page = services.query(new ReadListChanges(household, page == null ? null : page.cursor(), PAGE_SIZE));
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

    private List<ObjectNode> exportConnections(UserRef user) {
        var all = new ArrayList<ObjectNode>();
        String next = null;
        do {
            ListConnections.Page page = services.query(new ListConnections(
                    user, null, PagingParameters.parsePosition("nextToken", next), PagingParameters.MAX_PAGE_SIZE));
            all.addAll(page.connections());
            next = page.nextToken();
        } while (next != null);
        return all;
    }

    private List<InboxItemResponse> exportInbox(UserRef user) {
        var all = new ArrayList<InboxItem>();
        ReadInbox.Page page;
        do {
            page = services.query(
                    new ReadInbox(user, all.isEmpty() ? null : all.getLast().position(), false, false, PAGE_SIZE));
            all.addAll(page.items());
        } while (page.hasMore());
        return all.stream().map(InboxItemResponse::of).toList();
    }

    private List<DeliveryDetails> exportDeliveries(UserRef user) {
        var all = new ArrayList<DeliveryDetails>();
        Long next = null;
        do {
            ListDeliveries.Page page = services.query(new ListDeliveries(
                    user.skill().partnerId(), user.skill().skillId(), user.userId(), null, next, PAGE_SIZE));
            all.addAll(page.deliveries());
            next = page.next();
        } while (next != null);
        return all;
    }
}
