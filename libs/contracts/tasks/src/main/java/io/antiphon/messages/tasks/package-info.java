/** What task-service answers. */
@NullMarked
package io.antiphon.messages.tasks;

import org.jspecify.annotations.NullMarked;
