package io.antiphon.gateway.google;

import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.gateway.channel.ChannelJsonFields;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Converts Google's parameters to slots, with values in Alexa's formats. */
public final class GoogleParameterParser {

    private static final Map<String, String> DURATION_FORMATS =
            Map.of("s", "PT%sS", "min", "PT%sM", "h", "PT%sH", "day", "P%sD", "wk", "P%sW", "mo", "P%sM", "yr", "P%sY");

    /** The fields that may hold the main value of a composite parameter, in order of preference. */
    private static final List<String> MAIN_FIELDS = List.of(
            "date_time",
            "formattedAddress",
            "name",
            "status",
            "purchaseStatus",
            "userDecision",
            "resultType",
            "amount",
            "original");

    private GoogleParameterParser() {}

    /** Slots are sorted by name, so that a retry produces the same list. */
    public static List<Slot> toSlots(Map<String, JsonNode> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(parameter -> Slot.of(
                                parameter.getKey(),
                                (parameter.getValue().isArray()
                                                ? parameter.getValue().valueStream()
                                                : Stream.of(parameter.getValue()))
                                        .map(GoogleParameterParser::slotValue)
                                        .filter(value -> !value.isEmpty())
                                        .map(value -> new SlotValue(value, List.of()))
                                        .toList()))
                        .toList();
    }

    /** Returns the value at the JSON pointer for each member of the object. */
    public static Map<String, JsonNode> valuesAt(JsonNode object, String pointer) {
        return object.propertyStream()
                .filter(member -> !member.getValue().at(pointer).isMissingNode())
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        member -> member.getValue().at(pointer),
                        (first, last) -> last,
                        HashMap::new));
    }

    private static String slotValue(JsonNode value) {
        if (value.isNumber()) {
            return number(value);
        }
        if (!value.isObject()) {
            return ChannelJsonFields.text(value);
        }
        String duration = DURATION_FORMATS.get(ChannelJsonFields.text(value.path("unit")));
        if (duration != null && value.path("amount").isNumber()) {
            return duration(duration, value.path("amount"));
        }
        return dateTime(value)
                .or(() -> dateTimeRange(value))
                .or(() -> MAIN_FIELDS.stream()
                        .map(name -> slotValue(value.path(name)))
                        .filter(text -> !text.isEmpty())
                        .findFirst())
                .orElseGet(() -> value.valueStream()
                        .map(GoogleParameterParser::slotValue)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")));
    }

    /** Protobuf sends every number as a double, so 2 arrives as 2.0. */
    private static String number(JsonNode number) {
        double value = number.asDouble(Double.NaN);
        return number.isIntegralNumber()
                ? number.asString()
                : Double.isFinite(value)
                        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                        : "";
    }

    private static String duration(String format, JsonNode amount) {
        int seconds = format.equals("PT%sH") ? 3600 : format.equals("PT%sM") ? 60 : 0;
        return seconds > 0 && number(amount).contains(".")
                ? Duration.ofSeconds(Math.round(amount.asDouble() * seconds)).toString()
                : format.formatted(number(amount));
    }

    /** Formats a date, a time or both from their separate fields. Protobuf leaves out fields that are zero. */
    private static Optional<String> dateTime(JsonNode value) {
        JsonNode date = value.has("date") ? value.path("date") : value;
        JsonNode time = value.has("time") ? value.path("time") : value;
        String day = date.has("day")
                ? String.format(
                        Locale.ROOT,
                        "%04d-%02d-%02d",
                        date.path("year").asInt(0),
                        date.path("month").asInt(0),
                        date.path("day").asInt(0))
                : "";
        String clock =
                time.has("hours") || time.has("minutes") || value.path("time").isObject()
                        ? String.format(
                                Locale.ROOT,
                                "%02d:%02d",
                                time.path("hours").asInt(0),
                                time.path("minutes").asInt(0))
                        : "";
        return Optional.of(day.isEmpty() || clock.isEmpty() ? day + clock : day + "T" + clock)
                .filter(text -> !text.isEmpty());
    }

    private static Optional<String> dateTimeRange(JsonNode value) {
        return Stream.of("Date", "DateTime", "Time")
                .filter(kind -> value.has("start" + kind))
                .findFirst()
                .map(kind -> slotValue(value.path("start" + kind)) + "/" + slotValue(value.path("end" + kind)));
    }
}
