/** The catalogue of tasks, and users' connections and routines. */
@NullMarked
package io.antiphon.gateway.task;

import org.jspecify.annotations.NullMarked;
