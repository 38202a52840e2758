package io.antiphon.dialog.support;

import static io.antiphon.testing.http.Json.object;

import io.antiphon.testing.http.Json;

/** The HTTP response of a {@link RemoteSkillStub}. */
public record StubResponse(int status, String body) {

    /** Returns Alexa's envelope with the given fields as its {@code response}. */
    public static StubResponse of(String fields) {
        return new StubResponse(
                200, object("{'version': '1.0', 'response': {" + fields + "}}").toString());
    }

    /** Returns a response that says the text and keeps the session open. */
    public static StubResponse saying(Object text) {
        return of("'outputSpeech': {'type': 'PlainText', 'text': " + Json.MAPPER.writeValueAsString(text.toString())
                + "}, 'shouldEndSession': false");
    }

    public StubResponse withAttributes(String fields) {
        return new StubResponse(
                status,
                object(body)
                        .set("sessionAttributes", object("{" + fields + "}"))
                        .toString());
    }
}
