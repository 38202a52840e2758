/** A skill's interaction model as immutable records: intents, samples, slot types and the dialog model. */
@NullMarked
package io.antiphon.interactionmodel;

import org.jspecify.annotations.NullMarked;
