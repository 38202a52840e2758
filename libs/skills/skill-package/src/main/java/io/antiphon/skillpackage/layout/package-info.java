/**
 * Finds the manifest and the interaction model files among a package's files, and the locale of each model. It knows
 * the project layouts of the ASK CLI, of Jovo, and of skills from before 2018.
 */
@NullMarked
package io.antiphon.skillpackage.layout;

import org.jspecify.annotations.NullMarked;
