package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The fields and digits that a pattern has parsed from some words. The values of neighboring words are combined:
 * amounts of the same field are summed ("twenty" and "five"), and digits are concatenated ("one" and "two").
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

    /** Returns the sum of a field's amounts, or zero if the field is absent. */
    public BigDecimal amount(ValueField field) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Amount amount : amounts) {
            if (amount.field() == field) {
                sum = sum.add(amount.size());
            }
        }
        return sum;
    }

    /** Returns a field's amount as an int. Use it only for fields whose range the grammars limit. */
    public int get(ValueField field) {
        return amount(field).intValue();
    }

    /** Returns this value with a flag set. */
    public ParsedValue with(ValueField flag) {
        return plus(of(flag, 0));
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
