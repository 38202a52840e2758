/** Turns what a user typed into an intent with slots, from nothing but the skill's interaction model. */
@NullMarked
package io.antiphon.understanding;

import org.jspecify.annotations.NullMarked;
