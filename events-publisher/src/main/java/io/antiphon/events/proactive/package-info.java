/**
 * Amazon's Proactive Events API. It validates an event, turns it into a sentence, and sends it to one user (a unicast)
 * or, page by page, to all subscribers (a multicast).
 */
@NullMarked
package io.antiphon.events.proactive;

import org.jspecify.annotations.NullMarked;
