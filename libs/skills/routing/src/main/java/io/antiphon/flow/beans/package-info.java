/** Turns the annotated methods of a skill's Spring beans into routes. */
@NullMarked
package io.antiphon.flow.beans;

import org.jspecify.annotations.NullMarked;
