/**
 * A skill's interaction model as immutable records: intents, sample utterances, slot types and the dialog model. The
 * code that reads these from a skill's files is in {@code io.antiphon.skillpackage.model}.
 */
@NullMarked
package io.antiphon.interactionmodel;

import org.jspecify.annotations.NullMarked;
