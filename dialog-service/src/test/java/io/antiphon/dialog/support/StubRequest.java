package io.antiphon.dialog.support;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.testing.http.Json.object;

import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.ReadUserData;
import io.antiphon.messages.dialog.StageUserData;
import io.antiphon.secrets.BearerTokens;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A request that a {@link RemoteSkillStub} has received, in Alexa's JSON. */
public record StubRequest(JsonNode envelope) {

    /** Returns the value at a JSON pointer as text, or an empty string if there is none. */
    public String at(String pointer) {
        return envelope.at(pointer).asString("");
    }

    public String type() {
        return at("/request/type");
    }

    /** Reads the user's data with this request's token. */
    public ObjectNode readUserData() {
        return SERVICE.send(new ReadUserData(grant()));
    }

    /** Replaces the user's data with this request's token, so the change is committed with the turn. */
    public void saveUserData(String data) {
        SERVICE.send(new StageUserData(grant(), object(data)));
    }

    private TokenGrant.ForUser grant() {
        try {
            return (TokenGrant.ForUser) SERVICE.bean(BearerTokens.class).verify(at("/context/Antiphon/apiAccessToken"));
        } catch (BearerTokens.InvalidTokenException e) {
            throw new AssertionError("The skill was sent an invalid token.", e);
        }
    }
}
