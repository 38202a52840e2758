/**
 * The requests that lists-service answers and the facts that it publishes, with the data that they carry. The rules of
 * lists are in {@code io.antiphon.listsapi}.
 */
@NullMarked
package io.antiphon.messages.lists;

import org.jspecify.annotations.NullMarked;
