/**
 * Reads and checks interaction model files, starting at {@link io.antiphon.skillpackage.model.InteractionModelReader}.
 * Jovo models and models from before 2018 are first converted to Alexa's current format.
 */
@NullMarked
package io.antiphon.skillpackage.model;

import org.jspecify.annotations.NullMarked;
