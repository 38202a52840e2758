/** Takes what lists-service tells to subscribed skills and partners' webhooks. */
@NullMarked
package io.antiphon.events.list;

import org.jspecify.annotations.NullMarked;
