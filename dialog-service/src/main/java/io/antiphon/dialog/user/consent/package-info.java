/**
 * Changes a user's permissions and settings, at the request of the partner or of the user. Each change is published
 * as a fact, together with the skill events that Alexa would send for it.
 */
@NullMarked
package io.antiphon.dialog.user.consent;

import org.jspecify.annotations.NullMarked;
