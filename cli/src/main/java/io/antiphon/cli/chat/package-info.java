/**
 * The {@code antiphon chat} command, which holds a conversation in the terminal. It sends simulated turns and prints
 * the replies and the user's inbox.
 */
@NullMarked
package io.antiphon.cli.chat;

import org.jspecify.annotations.NullMarked;
