package io.antiphon.acdl.program;

/**
 * The kind of value that users can say for a parameter: its slot type, and whether it is a list, numeric or optional.
 * It is stored as JSON in a conversation's state.
 */
public record SlotShape(String type, boolean many, boolean numeric, boolean optional) {

    public SlotShape optional(boolean other) {
        return new SlotShape(type, many, numeric, other);
    }

    public boolean hasSameType(SlotShape other) {
        return type.equals(other.type) && many == other.many;
    }
}
