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

/** Reads a slot's value as a Java type. */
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

    /** Empty if the type is not one that a slot can have. The function gives nothing for a value that is not of it. */
    static Optional<Function<SlotValue, Optional<Object>>> forType(Class<?> type) {
        if (type == SlotValue.class) {
            return Optional.of(Optional::of);
        }
        if (type.isEnum()) {
            return Optional.of(value -> enumConstant(type, value));
        }
        return Optional.ofNullable(PARSERS.get(ClassUtils.resolvePrimitiveIfNecessary(type)))
                .map(reader -> value -> {
                    try {
                        return Optional.of(value.canonical())
                                .filter(text -> !text.equals("?"))
                                .map(reader);
                    } catch (NumberFormatException | DateTimeException e) {
                        return Optional.empty();
                    }
                });
    }

    /** By the entry's id if there is one, since that is the same in every language. */
    private static Optional<Object> enumConstant(Class<?> type, SlotValue value) {
        return Stream.concat(value.match().map(SlotValue.Match::id).stream(), Stream.of(value.canonical()))
                .flatMap(name -> Arrays.<Object>stream(type.getEnumConstants())
                        .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(name.replaceAll("[ -]", "_"))))
                .findFirst();
    }
}
