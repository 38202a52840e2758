/** Turns the annotated methods of a skill's Spring beans into routes. */
@NullMarked
package io.antiphon.routing.annotations;

import org.jspecify.annotations.NullMarked;
