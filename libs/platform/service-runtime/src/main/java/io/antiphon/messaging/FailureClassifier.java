package io.antiphon.messaging;

import io.antiphon.messages.ServiceException;
import java.sql.SQLException;
import java.util.List;
import org.apache.kafka.common.errors.RetriableException;
import org.springframework.core.NestedExceptionUtils;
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

    private static final List<Class<?>> CONCURRENT_UPDATES =
            List.of(ConcurrencyFailureException.class, DuplicateKeyException.class);

    private static final List<Class<?>> OUTAGES = List.of(
            DataAccessResourceFailureException.class,
            TransientDataAccessException.class,
            CannotCreateTransactionException.class,
            TransactionSystemException.class,
            RetriableException.class);

    private FailureClassifier() {}

    /**
     * Returns whether another transaction changed or inserted the same row first. Running the handler again resolves
     * this.
     */
    static boolean isConcurrentUpdate(Throwable failure) {
        return isAny(CONCURRENT_UPDATES, failure) || isDuplicateKeyInJpa(failure);
    }

    /** Returns whether Postgres or Kafka is temporarily unavailable, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return isAny(OUTAGES, failure) || isFailedJpaCommitOrRollback(failure);
    }

    /** Returns whether a request to another service got no response (status 503 or 504). */
    static boolean isOtherServiceOutage(Throwable failure) {
        return failure instanceof ServiceException error && error.isUnanswered();
    }

    /** JPA reports a duplicate key like any other broken constraint, so this looks at the error from Postgres. */
    private static boolean isDuplicateKeyInJpa(Throwable failure) {
        return isAny(List.of(DataIntegrityViolationException.class), failure)
                && NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLException cause
                && UNIQUE_VIOLATION.equals(cause.getSQLState());
    }

    /**
     * Do not replace this with {@code instanceof}. The JIT compiler may assume that an exception class has no subclass. JDK
     * 25.0.3 keeps that assumption in a parked virtual thread after the first subclass is loaded, so the test is wrongly false.
     */
    private static boolean isAny(List<Class<?>> types, Throwable failure) {
        return types.stream().anyMatch(type -> type.isInstance(failure));
    }

    /** The JPA counterpart of {@link TransactionSystemException}. Not every service has Hibernate on its class path. */
    private static boolean isFailedJpaCommitOrRollback(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null && cause.getClass().getName().equals("org.hibernate.TransactionException");
    }
}
