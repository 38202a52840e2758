package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import java.sql.SQLException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/** Recognizes temporary failures, which are not caused by the message and may go away on a retry. */
public final class FailureClassifier {

    private static final String UNIQUE_VIOLATION = "23505";

    private FailureClassifier() {}

    /**
     * Returns whether another transaction changed or inserted the same row first. Running the handler again resolves
     * this.
     */
    static boolean isConcurrentUpdate(Throwable failure) {
        return failure instanceof ConcurrencyFailureException || isDuplicateKey(failure);
    }

    /** Returns whether Postgres or Kafka is temporarily unavailable, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return failure instanceof DataAccessResourceFailureException
                || failure instanceof TransientDataAccessException
                || failure instanceof CannotCreateTransactionException
                || failure instanceof TransactionSystemException
                || isFailedJpaCommitOrRollback(failure)
                || failure instanceof org.apache.kafka.common.errors.RetriableException;
    }

    /** Returns whether a request to another service got no response (status 503 or 504). */
    static boolean isOtherServiceOutage(Throwable failure) {
        return failure instanceof ServiceException error && error.isUnanswered();
    }

    /** JPA reports a duplicate key like any other broken constraint, so this looks at the error from Postgres. */
    private static boolean isDuplicateKey(Throwable failure) {
        return failure instanceof DuplicateKeyException
                || (failure instanceof DataIntegrityViolationException violation
                        && violation.getMostSpecificCause() instanceof SQLException cause
                        && UNIQUE_VIOLATION.equals(cause.getSQLState()));
    }

    /** The JPA counterpart of {@link TransactionSystemException}. Not every service has Hibernate on its class path. */
    private static boolean isFailedJpaCommitOrRollback(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null && cause.getClass().getName().equals("org.hibernate.TransactionException");
    }
}
