/** Reaches users, skills and partners when nobody is talking. */
@NullMarked
package io.antiphon.events;

import org.jspecify.annotations.NullMarked;
