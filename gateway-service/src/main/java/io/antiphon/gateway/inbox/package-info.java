/** Users' inboxes, for their partner and for their skill. */
@NullMarked
package io.antiphon.gateway.inbox;

import org.jspecify.annotations.NullMarked;
