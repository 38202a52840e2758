/**
 * Loads a skill's folder or zip into {@link io.antiphon.skillpackage.files.SkillFiles}. This package decides which
 * files are kept and enforces the size limits, but does not parse the files.
 */
@NullMarked
package io.antiphon.skillpackage.files;

import org.jspecify.annotations.NullMarked;
