package io.antiphon.messages;

/** The response to a request that returns no data. */
public record Done() {
    public static final Done DONE = new Done();
}
