/**
 * The schemas of proactive events, both Amazon's and skills' own. A schema says what an event's payload must contain,
 * and how the event becomes a sentence in each language.
 */
@NullMarked
package io.antiphon.proactiveevents;

import org.jspecify.annotations.NullMarked;
