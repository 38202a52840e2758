/** Splits text into the word pieces that a sentence model was trained on. */
@NullMarked
package io.antiphon.sentencemodels.tokenizer;

import org.jspecify.annotations.NullMarked;
