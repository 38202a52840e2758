package io.antiphon.system.lists;

import static io.antiphon.system.support.Platform.OPERATOR;

import io.antiphon.system.support.User;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A user who has let a skill read and change their household's lists. */
record Member(User user, TestHttpClient api, String householdId, String shopping) {
    static final String LISTS = "/v2/householdlists/";
    static final String PERMISSIONS = "'permissions': ['alexa::household:lists:read', 'alexa::household:lists:write']";

    static Member of(User user) {
        return in(null, user);
    }

    static Member in(String householdId, User user) {
        String id = user.set(PERMISSIONS + (householdId == null ? "" : ", 'householdId': '" + householdId + "'"))
                .is(200)
                .at("/householdId");
        TestHttpClient testHttpClient = user.asSkill();
        return new Member(
                user, testHttpClient, id, testHttpClient.get(LISTS).is(200).at("/lists/0/listId"));
    }

    String household() {
        return "/v1/households/" + householdId;
    }

    String list(String name) {
        return api.post(LISTS, "{'name': '" + name + "'}").is(201).at("/listId");
    }

    /** Returns the item's path. */
    String add(String listId, String value) {
        return "/"
                + api.post(LISTS + listId + "/items", "{'value': '" + value + "', 'status': 'active'}")
                        .is(201)
                        .at("/href");
    }

    List<String> values(String listId) {
        return api.get(LISTS + listId + "/active").is(200).body().findValuesAsString("value");
    }

    JsonNode push(String clientId, String changes) {
        return OPERATOR.post(
                        household() + "/changes", "{'clientId': '%s', 'changes': [%s]}".formatted(clientId, changes))
                .is(200)
                .body()
                .get("results");
    }

    Response feed(String cursor) {
        return OPERATOR.get(household() + "/changes?cursor=" + cursor);
    }
}
