package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What some words say. The readings of neighbouring words add up: amounts of the same field are summed ("twenty" and
 * "five") and digits are joined ("one" and "two").
 */
public record ParsedValue(List<Amount> amounts, String digits) {
    static final ParsedValue EMPTY = new ParsedValue(List.of(), "");

    record Amount(ValueField field, BigDecimal size) {}

    static ParsedValue of(ValueField field, BigDecimal size) {
        return new ParsedValue(List.of(new Amount(field, size)), "");
    }

    static ParsedValue of(ValueField field, int size) {
        return of(field, BigDecimal.valueOf(size));
    }

    static ParsedValue ofDigits(String digits) {
        return new ParsedValue(List.of(), digits);
    }

    public boolean has(ValueField field) {
        for (Amount amount : amounts) {
            if (amount.field() == field) {
                return true;
            }
        }
        return false;
    }

    public boolean hasAny(List<ValueField> fields) {
        return fields.stream().anyMatch(this::has);
    }

    /** Zero for a field that was not said. */
    public BigDecimal amount(ValueField field) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Amount amount : amounts) {
            if (amount.field() == field) {
                sum = sum.add(amount.size());
            }
        }
        return sum;
    }

    /** For the fields that grammars keep within a range. */
    public int get(ValueField field) {
        return amount(field).intValue();
    }

    ParsedValue plus(ParsedValue other) {
        if (other.isEmpty()) {
            return this;
        }
        if (isEmpty()) {
            return other;
        }
        List<Amount> both = new ArrayList<>(amounts.size() + other.amounts.size());
        both.addAll(amounts);
        both.addAll(other.amounts);
        return new ParsedValue(both, digits.concat(other.digits));
    }

    ParsedValue times(BigDecimal factor) {
        List<Amount> scaled = new ArrayList<>(amounts.size());
        amounts.forEach(
                amount -> scaled.add(new Amount(amount.field(), amount.size().multiply(factor))));
        return new ParsedValue(scaled, digits);
    }

    ParsedValue without(ValueField field) {
        List<Amount> rest = new ArrayList<>(amounts);
        rest.removeIf(amount -> amount.field() == field);
        return new ParsedValue(rest, digits);
    }

    private boolean isEmpty() {
        return amounts.isEmpty() && digits.isEmpty();
    }
}
