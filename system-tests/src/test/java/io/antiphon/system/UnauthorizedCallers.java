package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * Repeats a request with no key, with another partner's key and with another user's token, and records any access to
 * the owner's data.
 */
final class UnauthorizedCallers {
    /** These operations name nothing that the owner has, so they act on the other partner's own data. */
    private static final Set<String> OPEN_TO_ANY_PARTNER = Set.of(
            "listSkills",
            "listWebhooks",
            "saveWebhook",
            "rotateWebhookSecret",
            "removeWebhook",
            "listDeliveries",
            "searchTasks",
            "readTask",
            "pushChanges",
            "readChanges",
            "saveMirror",
            "describeMirror",
            "removeMirror",
            "eraseHousehold");

    /** These operations act on the other user's own data. */
    private static final Set<String> OPEN_TO_ANY_USER = Set.of(
            "saveUserData",
            "readUserData",
            "deleteUserData",
            "readSetting",
            "readAccountProfile",
            "readPersonProfile",
            "readAddress",
            "readPostalCode",
            "readOwnInbox",
            "markOwnRead",
            "createTimer",
            "listTimers",
            "cancelTimers",
            "createReminder",
            "listReminders",
            "listLists",
            "createList",
            "pushOwnChanges",
            "readOwnChanges");

    /** These operations authenticate with a client secret or a secret path, so they ignore the headers. */
    private static final Set<String> CARRY_THEIR_SECRET = Set.of("issueClientToken", "hintMirror");

    /**
     * Rejections with a status other than 401, 403 or 404: for a missing signature, an id that is taken, and a turn
     * that does not belong to the token.
     */
    private static final Map<String, Integer> OTHER_REJECTION_STATUSES =
            Map.of("callChannel", 400, "publishSkill", 409, "sayMeanwhile", 400);

    /** Text that appears only in the owner's data. */
    private static final Pattern OWNERS_DATA = Pattern.compile("user-1|\"hello\"|teal|Example|Europe/London");

    private final TestHttpClient partner = Platform.newPartner();
    private final Set<String> tried = new HashSet<>();
    private final List<String> breaches = new ArrayList<>();
    private TestHttpClient user;

    void attempt(JsonNode operation, Function<TestHttpClient, Response> request) {
        String name = operation.path("operationId").asString();
        tried.add(name);
        if (name.equals("publishSkill")) {
            // Any partner may claim an id that has no owner, so the owner publishes first.
            request.apply(OPERATOR).is(200);
        }
        if (!CARRY_THEIR_SECRET.contains(name)) {
            check(name, "no key", request.apply(ANYONE), false);
            check(name, "another partner", request.apply(partner), OPEN_TO_ANY_PARTNER.contains(name));
            check(name, "another user", request.apply(user()), OPEN_TO_ANY_USER.contains(name));
        }
    }

    void assertAllRejected(List<String> routes) {
        assertThat(tried).containsExactlyInAnyOrderElementsOf(routes);
        assertThat(breaches).isEmpty();
    }

    private void check(String route, String who, Response response, boolean open) {
        boolean rejected = List.of(401, 403, 404, OTHER_REJECTION_STATUSES.getOrDefault(route, 0))
                .contains(response.status());
        if (!rejected
                && (!open
                        || response.status() >= 500
                        || OWNERS_DATA.matcher(response.text()).find())) {
            breaches.add("%s with %s: %d %s".formatted(route, who, response.status(), response.text()));
        }
    }

    /** Returns another user's client. The user grants every permission, so no request fails for lack of one. */
    private TestHttpClient user() {
        if (user == null) {
            var other = new User(OPERATOR, "hello", TestIds.unique("other"));
            other.set("'permissions': " + Json.MAPPER.writeValueAsString(PermissionScopes.KNOWN))
                    .is(200);
            user = other.asSkill();
        }
        return user;
    }
}
