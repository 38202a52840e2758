/**
 * task-service: stores the catalogue of tasks, the history of each connection, and the routines and timer tasks that
 * start later. dialog-service runs the turns of a connection, so that each step commits with its conversation.
 */
@NullMarked
package io.antiphon.tasks;

import org.jspecify.annotations.NullMarked;
