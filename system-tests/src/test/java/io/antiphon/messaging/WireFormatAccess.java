package io.antiphon.messaging;

import tools.jackson.databind.JsonNode;

/** Lets the release checks use the package-private mapper and envelopes that the services use for Kafka records. */
public final class WireFormatAccess {
    private WireFormatAccess() {}

    public static <T> T read(JsonNode json, Class<T> type) {
        return WireFormat.JSON.readValue(json.toString(), type);
    }

    public static JsonNode write(Object value) {
        return WireFormat.JSON.readTree(WireFormat.bytes(value));
    }

    public static Class<?> envelopeClassOf(String topic) {
        return switch (topic.substring(topic.lastIndexOf('.') + 1)) {
            case "requests" -> WireFormat.RequestEnvelope.class;
            case "replies" -> WireFormat.ReplyEnvelope.class;
            case "facts" -> WireFormat.FactEnvelope.class;
            case "dead-letters" -> WireFormat.DeadLetterEnvelope.class;
            default -> throw new IllegalArgumentException("The records of " + topic + " have no envelope.");
        };
    }
}
