/** The routes for the task catalogue, and for users' connections and routines. task-service stores them. */
@NullMarked
package io.antiphon.gateway.task;

import org.jspecify.annotations.NullMarked;
