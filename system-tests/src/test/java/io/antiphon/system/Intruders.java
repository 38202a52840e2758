package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Tries a request with no key, with another partner's key, and with the token of another user of the same skill. */
final class Intruders {
    /** They name nothing of the owner's, and so act on the other partner's own things. */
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

    /** The same for the other user's. */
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

    /** The proof is in the request itself, as a client secret or a secret path, so a header adds nothing. */
    private static final Set<String> CARRY_THEIR_SECRET = Set.of("issueClientToken", "hintMirror");

    /** Refusals that are not 401, 403 or 404: of a missing signature, of an id that is taken, and of a turn that is not the token's. */
    private static final Map<String, Integer> REFUSED_OTHERWISE =
            Map.of("callChannel", 400, "publishSkill", 409, "sayMeanwhile", 400);

    /** What only the owner's answers hold. */
    private static final Pattern OWNERS = Pattern.compile("user-1|\"hello\"|teal|Example|Europe/London");

    private final Api partner = Platform.newPartner();
    private final Set<String> tried = new HashSet<>();
    private final List<String> breaches = new ArrayList<>();
    private Api user;

    void attempt(JsonNode operation, Function<Api, Response> request) {
        String name = operation.path("operationId").asString();
        tried.add(name);
        if (name.equals("publishSkill")) {
            // Until it has an owner, an id is anybody's.
            request.apply(OPERATOR).is(200);
        }
        if (!CARRY_THEIR_SECRET.contains(name)) {
            check(name, "no key", request.apply(ANYONE), false);
            check(name, "another partner", request.apply(partner), OPEN_TO_ANY_PARTNER.contains(name));
            check(name, "another user", request.apply(user()), OPEN_TO_ANY_USER.contains(name));
        }
    }

    void assertKeptOut(List<String> routes) {
        assertThat(tried).containsExactlyInAnyOrderElementsOf(routes);
        assertThat(breaches).isEmpty();
    }

    private void check(String route, String who, Response response, boolean open) {
        boolean refused =
                List.of(401, 403, 404, REFUSED_OTHERWISE.getOrDefault(route, 0)).contains(response.status());
        if (!refused
                && (!open
                        || response.status() >= 500
                        || OWNERS.matcher(response.text()).find())) {
            breaches.add("%s with %s: %d %s".formatted(route, who, response.status(), response.text()));
        }
    }

    /** With every permission, so that the lack of one refuses nothing. */
    private Api user() {
        if (user == null) {
            var other = new User(OPERATOR, "hello", Platform.unique("other"));
            other.set("'permissions': " + Json.MAPPER.writeValueAsString(PermissionScopes.KNOWN))
                    .is(200);
            user = other.asSkill();
        }
        return user;
    }
}
