/** Finds a Java Lambda handler in a skill's folder, and builds a copy of its project with Maven. */
@NullMarked
package io.antiphon.cli.code.java;

import org.jspecify.annotations.NullMarked;
