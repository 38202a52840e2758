/** {@code antiphon chat}: a conversation in the terminal. */
@NullMarked
package io.antiphon.cli.chat;

import org.jspecify.annotations.NullMarked;
