package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What some words say. The readings of neighbouring words add up: amounts of the same field are summed ("twenty" and
 * "five") and digits are joined ("one" and "two").
 */
record Reading(List<Amount> amounts, String digits) {
    static final Reading NOTHING = new Reading(List.of(), "");

    record Amount(Field field, BigDecimal size) {}

    static Reading of(Field field, BigDecimal size) {
        return new Reading(List.of(new Amount(field, size)), "");
    }

    static Reading of(Field field, int size) {
        return of(field, BigDecimal.valueOf(size));
    }

    static Reading ofDigits(String digits) {
        return new Reading(List.of(), digits);
    }

    boolean has(Field field) {
        for (Amount amount : amounts) {
            if (amount.field() == field) {
                return true;
            }
        }
        return false;
    }

    boolean hasAny(List<Field> fields) {
        return fields.stream().anyMatch(this::has);
    }

    /** Zero for a field that was not said. */
    BigDecimal size(Field field) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Amount amount : amounts) {
            if (amount.field() == field) {
                sum = sum.add(amount.size());
            }
        }
        return sum;
    }

    /** For the fields that grammars keep within a range. */
    int get(Field field) {
        return size(field).intValue();
    }

    Reading plus(Reading other) {
        if (other.isEmpty()) {
            return this;
        }
        if (isEmpty()) {
            return other;
        }
        List<Amount> both = new ArrayList<>(amounts.size() + other.amounts.size());
        both.addAll(amounts);
        both.addAll(other.amounts);
        return new Reading(both, digits.concat(other.digits));
    }

    Reading times(BigDecimal factor) {
        List<Amount> scaled = new ArrayList<>(amounts.size());
        amounts.forEach(
                amount -> scaled.add(new Amount(amount.field(), amount.size().multiply(factor))));
        return new Reading(scaled, digits);
    }

    Reading without(Field field) {
        List<Amount> rest = new ArrayList<>(amounts);
        rest.removeIf(amount -> amount.field() == field);
        return new Reading(rest, digits);
    }

    private boolean isEmpty() {
        return amounts.isEmpty() && digits.isEmpty();
    }
}
