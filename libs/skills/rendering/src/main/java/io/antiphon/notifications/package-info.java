/** The kinds of proactive event, Amazon's and skills' own alike: what their payloads must hold, and how they are put into words. */
@NullMarked
package io.antiphon.notifications;

import org.jspecify.annotations.NullMarked;
