/** What a task is, and what skills say to request and complete one. It has no storage, and calls no skill. */
@NullMarked
package io.antiphon.taskdefinitions;

import org.jspecify.annotations.NullMarked;
