package io.antiphon.messaging;

import io.antiphon.messages.Refusal;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/** Tells the failures that are the message's fault from those that are not. */
public final class Failures {

    private Failures() {}

    /** Someone else changed or made the same row first. Reading again and redoing the work settles it. */
    static boolean isLostRace(Throwable failure) {
        return failure instanceof ConcurrencyFailureException || failure instanceof DuplicateKeyException;
    }

    /** Postgres or Kafka is away. The same work may well succeed later. */
    public static boolean isOutage(Throwable failure) {
        return failure instanceof DataAccessResourceFailureException
                || failure instanceof TransientDataAccessException
                || failure instanceof CannotCreateTransactionException
                || failure instanceof TransactionSystemException
                || failure instanceof org.apache.kafka.common.errors.RetriableException;
    }

    /** A service that was asked did not answer. */
    static boolean isAnothersOutage(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.isUnanswered();
    }
}
