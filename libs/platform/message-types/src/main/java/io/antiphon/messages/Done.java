package io.antiphon.messages;

/** The answer to a request that has nothing more to say. */
public record Done() {
    public static final Done DONE = new Done();
}
