package io.antiphon.sdk;

/**
 * A change of the conversation's state, which is passed to the hooks before and after the change. An empty name means
 * no state.
 *
 * <pre>{@code
 * boolean started = change.from().isEmpty();
 * }</pre>
 */
public record StateChange(String from, String to) {}
