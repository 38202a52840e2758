package io.antiphon.sentencemodels;

/** A sentence model could not be downloaded, installed or loaded. The message tells the user what to do. */
public final class SentenceModelException extends RuntimeException {
    public SentenceModelException(String message) {
        super(message);
    }

    public SentenceModelException(String message, Throwable cause) {
        super(message, cause);
    }
}
