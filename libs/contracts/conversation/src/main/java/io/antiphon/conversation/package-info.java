/**
 * The channel-independent model of a conversation: a skill receives a {@link io.antiphon.conversation.Turn} and returns
 * a {@link io.antiphon.conversation.Reply}. Every type is immutable, and services exchange these types as JSON.
 */
@NullMarked
package io.antiphon.conversation;

import org.jspecify.annotations.NullMarked;
