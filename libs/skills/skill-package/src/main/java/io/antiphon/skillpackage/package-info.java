/**
 * Reads and validates a skill package, starting at {@link io.antiphon.skillpackage.SkillPackageReader}. It loads the
 * {@code files}, finds their {@code layout}, parses each {@code source} file, and reads the {@code manifest} and each
 * {@code model}. Invalid content is reported as {@code findings}, and never causes an exception.
 */
@NullMarked
package io.antiphon.skillpackage;

import org.jspecify.annotations.NullMarked;
