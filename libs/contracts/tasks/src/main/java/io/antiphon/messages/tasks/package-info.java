/**
 * The requests that task-service answers, about the task catalogue, connections and routines. It also has the types
 * that name, request and complete a task.
 */
@NullMarked
package io.antiphon.messages.tasks;

import org.jspecify.annotations.NullMarked;
