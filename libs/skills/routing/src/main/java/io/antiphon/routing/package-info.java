/** Puts a skill that runs on the platform together from its package and its beans. */
@NullMarked
package io.antiphon.routing;

import org.jspecify.annotations.NullMarked;
