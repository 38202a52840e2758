package io.antiphon.storage.value;

import io.antiphon.storage.AwsException;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses and encodes DynamoDB's numbers, which are decimals of up to 38 digits. */
public final class DynamoDbNumbers {

    private static final int MAX_DIGITS = 38;
    private static final int MAX_TEXT = 400;
    private static final int MIN_EXPONENT = -130;
    private static final int MAX_EXPONENT = 125;

    private DynamoDbNumbers() {}

    public static BigDecimal of(JsonNode value) {
        return new BigDecimal(value.path("N").asString());
    }

    public static ObjectNode value(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        if (shortest.precision() > MAX_DIGITS
                || exponent(shortest) < MIN_EXPONENT
                || exponent(shortest) > MAX_EXPONENT) {
            throw outOfRange();
        }
        return AttributeValues.object().put("N", shortest.toPlainString());
    }

    static ObjectNode parse(String text) {
        if (text.length() > MAX_TEXT) {
            throw outOfRange();
        }
        try {
            return value(new BigDecimal(text));
        } catch (NumberFormatException | ArithmeticException e) {
            throw AwsException.invalid("The value \"%s\" cannot be converted to a number.".formatted(text));
        }
    }

    /**
     * Encodes the sign, the exponent and the digits as bytes that sort in numeric order. For a negative number, the
     * exponent and the digits are inverted.
     */
    static byte[] sortable(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        int inversion = number.signum() < 0 ? 0xff : 0;
        var bytes = new ByteArrayOutputStream();
        bytes.write(number.signum() + 1);
        bytes.write((int) (exponent(shortest) - MIN_EXPONENT) ^ inversion);
        shortest.unscaledValue().abs().toString().chars().forEach(digit -> bytes.write(digit ^ inversion));
        bytes.write(inversion);
        return bytes.toByteArray();
    }

    private static long exponent(BigDecimal number) {
        return (long) number.precision() - number.scale() - 1;
    }

    private static AwsException outOfRange() {
        return AwsException.invalid(
                "A number may have 38 significant digits, and its magnitude must be from 1E-130 to below 1E+126.");
    }
}
