/**
 * Reads and validates the tasks that a skill package offers, and defines Amazon's built-in tasks. Nothing here stores a
 * task or calls a skill.
 */
@NullMarked
package io.antiphon.taskdefinitions;

import org.jspecify.annotations.NullMarked;
