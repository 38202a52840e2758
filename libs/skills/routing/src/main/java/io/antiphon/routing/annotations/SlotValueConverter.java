package io.antiphon.routing.annotations;

import io.antiphon.conversation.SlotValue;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Converts a slot's value to a Java type. */
final class SlotValueConverter {

    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            String.class, text -> text,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Double.class, text -> new BigDecimal(text).doubleValue(),
            BigDecimal.class, BigDecimal::new,
            LocalDate.class, LocalDate::parse,
            LocalTime.class, LocalTime::parse,
            Duration.class, Duration::parse,
            Period.class, Period::parse);

    private SlotValueConverter() {}

    /**
     * Returns the converter, or empty if the type is not supported. The converter returns empty for a value that does
     * not fit the type.
     */
    static Optional<Function<SlotValue, Optional<Object>>> forType(Class<?> type) {
        if (type == SlotValue.class) {
            return Optional.of(Optional::of);
        }
        if (type.isEnum()) {
            return Optional.of(value -> enumConstant(type, value));
        }
        return Optional.ofNullable(PARSERS.get(ClassUtils.resolvePrimitiveIfNecessary(type)))
                .map(reader -> value -> {
                    // Alexa sends "?" for a value that it could not recognize.
                    if (value.canonical().equals("?")) {
                        return Optional.empty();
                    }
                    try {
                        return Optional.of(reader.apply(value.canonical()));
                    } catch (NumberFormatException | DateTimeException e) {
                        return Optional.empty();
                    }
                });
    }

    /** Matches by the slot value's id first, because the id is the same in every language. */
    private static Optional<Object> enumConstant(Class<?> type, SlotValue value) {
        return Stream.concat(value.match().map(SlotValue.Match::id).stream(), Stream.of(value.canonical()))
                .flatMap(name -> Arrays.<Object>stream(type.getEnumConstants())
                        .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(name.replaceAll("[ -]", "_"))))
                .findFirst();
    }
}
