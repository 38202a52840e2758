/**
 * Finds a Java Lambda handler in a skill's folder, and builds the project with Maven. The build uses an adjusted copy,
 * so the author's files never change.
 */
@NullMarked
package io.antiphon.cli.code.java;

import org.jspecify.annotations.NullMarked;
