package io.antiphon.acdl.program;

/**
 * An action's argument, or a field of one, for which a user can give a value. It is stored as JSON in a conversation's
 * state.
 *
 * @param owner the action's name, or the event's name for a slot that no action takes
 * @param name the argument's name, with dots for a field within the argument
 */
public record ActionParameter(String owner, String name) {

    public String lastName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the name of the argument that this parameter is, or is a field of. */
    public String argument() {
        return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }

    public String label() {
        return owner.substring(owner.lastIndexOf('.') + 1) + "." + name;
    }
}
