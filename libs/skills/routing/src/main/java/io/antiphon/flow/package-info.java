/** Puts a skill that runs on the platform together from its package and its beans. */
@NullMarked
package io.antiphon.flow;

import org.jspecify.annotations.NullMarked;
