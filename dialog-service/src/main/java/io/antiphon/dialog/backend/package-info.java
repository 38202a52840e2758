/**
 * Calls a skill's code, whether it is remote, Java or YAML, and turns every failure into a message for the skill's
 * author. It also has the clients through which a Java or YAML skill reaches timers, reminders, lists, the inbox and
 * the user's details.
 */
@NullMarked
package io.antiphon.dialog.backend;

import org.jspecify.annotations.NullMarked;
