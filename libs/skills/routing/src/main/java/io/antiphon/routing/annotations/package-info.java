/**
 * Turns the annotated methods of a Java skill's Spring beans into routes. It also starts the skill's Spring context and
 * binds the methods' parameters.
 */
@NullMarked
package io.antiphon.routing.annotations;

import org.jspecify.annotations.NullMarked;
