package io.antiphon.understanding;

/** An intent that a text may have meant, with its share from 0 to 1 among all that the classifier knows. */
public record IntentCandidate(String intent, double score) {}
