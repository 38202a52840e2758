/** What lists-service answers, and the facts that it publishes. */
@NullMarked
package io.antiphon.messages.lists;

import org.jspecify.annotations.NullMarked;
