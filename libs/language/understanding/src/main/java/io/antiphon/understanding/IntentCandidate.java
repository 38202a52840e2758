package io.antiphon.understanding;

/**
 * An intent that a text may have meant. The score is its probability among all the classifier's intents, from 0 to 1.
 */
public record IntentCandidate(String intent, double score) {}
