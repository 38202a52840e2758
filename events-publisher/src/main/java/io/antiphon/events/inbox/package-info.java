/** What has reached each user of each skill, and its way on to wherever they are. */
@NullMarked
package io.antiphon.events.inbox;

import org.jspecify.annotations.NullMarked;
