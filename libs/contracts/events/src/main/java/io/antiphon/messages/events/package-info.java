/** What can be asked of events-publisher. */
@NullMarked
package io.antiphon.messages.events;

import org.jspecify.annotations.NullMarked;
