/**
 * Turns a sentence into a vector that stands for its meaning. Start at {@code SentenceEncoders}, which chooses the best
 * model that is available for a language.
 */
@NullMarked
package io.antiphon.sentencemodels;

import org.jspecify.annotations.NullMarked;
