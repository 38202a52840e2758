/** What skills are told outside any conversation: messages from their backends, and the events that they subscribe to. */
@NullMarked
package io.antiphon.events.skill;

import org.jspecify.annotations.NullMarked;
