package io.antiphon.testing.http;

import static io.antiphon.testing.http.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;

/** An HTTP response, with assertions for tests. */
public record Response(int status, java.net.http.HttpHeaders headers, String text) {

    public JsonNode body() {
        return json(text);
    }

    /** Returns the scalar at a JSON pointer as text, and fails if there is none. */
    public String at(String pointer) {
        JsonNode value = body().at(pointer);
        assertThat(value.isValueNode()).as("%s in %s", pointer, text).isTrue();
        return value.asString();
    }

    public Response is(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        return this;
    }

    public Response isProblem(int expected, String cause) {
        is(expected);
        assertThat(headers.firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(at("/detail")).contains(cause);
        return this;
    }

    public Response says(String words) {
        assertThat(is(200).at("/text")).as(text).isEqualTo(words);
        return this;
    }
}
