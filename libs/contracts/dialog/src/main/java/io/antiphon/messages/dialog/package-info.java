/** What dialog-service answers and announces: turns, skills, and users with their consent, settings and data. */
@NullMarked
package io.antiphon.messages.dialog;

import org.jspecify.annotations.NullMarked;
