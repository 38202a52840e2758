/**
 * Keeps the catalogue of tasks, each connection's history, and the tasks that are to start later. The turns of a connection
 * are dialog-service's, so that each step commits with the conversation that it belongs to.
 */
@NullMarked
package io.antiphon.tasks;

import org.jspecify.annotations.NullMarked;
