/** The Proactive Events API: checks an event, and takes it to one user or, page by page, to all. */
@NullMarked
package io.antiphon.events.proactive;

import org.jspecify.annotations.NullMarked;
