/** The SDK's timers and reminders, as calls of Amazon's two APIs. So it is the same code wherever they ring. */
@NullMarked
package io.antiphon.routing.alerts;

import org.jspecify.annotations.NullMarked;
