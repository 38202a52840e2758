package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/** Tells the failures that are the message's fault from those that are not. */
public final class FailureClassifier {

    private FailureClassifier() {}

    /** Someone else changed or made the same row first. Reading again and redoing the work settles it. */
    static boolean isConcurrentUpdate(Throwable failure) {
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
    static boolean isOtherServiceOutage(Throwable failure) {
        return failure instanceof ServiceException serviceException && serviceException.isUnanswered();
    }
}
