package io.antiphon.testing.channel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.amazon.ask.model.ResponseEnvelope;
import com.amazon.ask.util.JacksonSerializer;
import com.google.api.client.json.GenericJson;
import com.google.api.client.json.gson.GsonFactory;
import com.google.api.services.actions_fulfillment.v2.model.AppResponse;
import com.google.api.services.actions_fulfillment.v2.model.OptionValueSpec;
import com.google.api.services.actions_fulfillment.v2.model.RichResponse;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses responses with the vendors' own models. Google's models reject unknown fields and constants. */
public final class VendorResponseParser {

    private static @Nullable Process schema;

    private VendorResponseParser() {}

    public static void alexa(JsonNode answer) {
        assertThat(new JacksonSerializer()
                        .deserialize(answer.toString(), ResponseEnvelope.class)
                        .getResponse())
                .isNotNull();
    }

    public static void dialogflowEs(JsonNode answer) {
        parse(answer, com.google.cloud.dialogflow.v2.WebhookResponse.newBuilder());
        if (answer.path("payload").has("google")) {
            parse(answer.at("/payload/google/richResponse"), RichResponse.class);
        }
    }

    public static void dialogflowCx(JsonNode answer) {
        parse(answer, com.google.cloud.dialogflow.cx.v3.WebhookResponse.newBuilder());
    }

    public static void actionsV2(JsonNode answer) {
        parse(answer, AppResponse.class);
        if (answer.at("/expectedInputs/0/possibleIntents/0/inputValueData") instanceof ObjectNode options) {
            parse(options.deepCopy().without("@type"), OptionValueSpec.class);
        }
    }

    /** Validates an activity in a Node process, which exits when the test JVM closes its input. */
    public static synchronized void activity(JsonNode activity) {
        try {
            if (schema == null) {
                schema = new ProcessBuilder(
                                "node",
                                Path.of(
                                                requireNonNull(System.getProperty("antiphon.checkout")),
                                                "libs/testing/channel-testing/src/main/node/read-activity.js")
                                        .toString())
                        .redirectErrorStream(true)
                        .start();
            }
            schema.getOutputStream().write((activity + "\n").getBytes(UTF_8));
            schema.getOutputStream().flush();
            assertThat(schema.inputReader(UTF_8).readLine()).as("%s", activity).isEqualTo("ok");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void parse(JsonNode answer, com.google.protobuf.Message.Builder builder) {
        assertThatNoException()
                .as("%s", answer)
                .isThrownBy(() -> JsonFormat.parser().merge(answer.toString(), builder));
    }

    private static void parse(JsonNode answer, Class<?> model) {
        try {
            assertAllKnown(GsonFactory.getDefaultInstance().fromString(answer.toString(), model));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertAllKnown(Object value) {
        if (value instanceof GenericJson json) {
            assertThat(json.getUnknownKeys())
                    .as("fields that %s lacks", json.getClass().getSimpleName())
                    .isEmpty();
            json.values().forEach(VendorResponseParser::assertAllKnown);
        } else if (value instanceof List<?> list) {
            list.forEach(VendorResponseParser::assertAllKnown);
        }
    }
}
