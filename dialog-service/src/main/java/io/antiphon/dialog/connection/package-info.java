/**
 * Connections between skills. A skill, the requester, asks for a task, and another skill, the provider, talks to the user
 * until the task is done. Timers, links, routines and partners can start a task too. A turn reaches this package only
 * through {@link io.antiphon.dialog.connection.ConnectionRouter}.
 */
@NullMarked
package io.antiphon.dialog.connection;

import org.jspecify.annotations.NullMarked;
