package io.antiphon.acdl.program;

/**
 * Something that a user can give a value to.
 *
 * @param owner an action, or the event for a slot that goes to no action
 * @param name with dots for a field within an argument
 */
public record ActionParameter(String owner, String name) {

    public String lastName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** The argument that it is, or is in. */
    public String argument() {
        return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }

    public String label() {
        return owner.substring(owner.lastIndexOf('.') + 1) + "." + name;
    }
}
