/**
 * Turns a skill's folder or zip into {@link io.antiphon.skillpackage.SkillFiles}, and those into a checked {@link
 * io.antiphon.skillpackage.SkillPackage}. Bad content never throws: it gives findings that name file, line and remedy.
 */
@NullMarked
package io.antiphon.skillpackage;

import org.jspecify.annotations.NullMarked;
