/** Takes what alerts-service tells to users' inboxes and to subscribed skills. */
@NullMarked
package io.antiphon.events.alert;

import org.jspecify.annotations.NullMarked;
