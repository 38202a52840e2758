/** What alerts-service answers, and the facts that it publishes. */
@NullMarked
package io.antiphon.messages.alerts;

import org.jspecify.annotations.NullMarked;
