/**
 * Turns a user's text into an intent with slots, using only the skill's interaction model. Start at
 * {@code LanguageUnderstander}, which runs these steps:
 *
 * <ol>
 *   <li>{@code SkillVocabulary} tokenizes the text, corrects typos and finds the known slot values.
 *   <li>{@code IntentRecognizer} finds the intent with {@code SampleMatcher}, or else with {@code IntentClassifier}. If
 *       a question is pending, {@code AnswerRecognizer} decides first whether the text answers it.
 *   <li>{@code SlotFinder} finds the words of each slot, and {@code SlotValueResolver} converts them to Alexa's values.
 * </ol>
 */
@NullMarked
package io.antiphon.understanding;

import org.jspecify.annotations.NullMarked;
