/**
 * events-publisher: sends notifications, events and webhooks to users, skills and partners outside any conversation.
 * This package holds the application, and the handlers that change the tables of several subpackages at once.
 */
@NullMarked
package io.antiphon.events;

import org.jspecify.annotations.NullMarked;
