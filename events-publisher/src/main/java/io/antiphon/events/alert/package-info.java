/** Takes alerts, and the first words of tasks that start by themselves, to users' inboxes and to subscribed skills. */
@NullMarked
package io.antiphon.events.alert;

import org.jspecify.annotations.NullMarked;
