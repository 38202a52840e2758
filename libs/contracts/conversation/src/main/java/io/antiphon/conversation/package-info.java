/**
 * What a user says ({@link io.antiphon.conversation.Turn}) and what a skill answers ({@link
 * io.antiphon.conversation.Reply}), in terms that know no channel. Every type is immutable, and its JSON form is what
 * travels between the services.
 */
@NullMarked
package io.antiphon.conversation;

import org.jspecify.annotations.NullMarked;
