package io.antiphon.acdl.program;

/** What users can say for a parameter: one value of a slot type, or many. */
public record SlotShape(String type, boolean many, boolean numeric, boolean optional) {

    public SlotShape optional(boolean other) {
        return new SlotShape(type, many, numeric, other);
    }

    public boolean hasSameType(SlotShape other) {
        return type.equals(other.type) && many == other.many;
    }
}
