/**
 * Carries messages between services through Kafka. The sender of a {@link io.antiphon.messages.ServiceRequest} waits
 * for a response. A {@link io.antiphon.messages.Fact} announces that something has happened to every service that
 * handles it. See docs/reference/messaging.md for an example and the guarantees.
 *
 * <p>To write a service, you need these classes:
 *
 * <ul>
 * <li>{@link Handles} marks a handler method, and {@link UnitOfWork} collects the handler's writes and facts.
 * <li>{@link RequestSender} sends a request to another service.
 * <li>{@link BackgroundWorker} and {@link TransactionRunner} do work outside a handler, and {@link ChangeSignals}
 *   wakes the watchers of a subject in other instances.
 * <li>{@link ErasureLog} and {@link UserRowsEraser} erase a user's or a skill's data.
 * <li>{@link BatchedQuery}, {@link AdvisoryLocks}, {@link PostgresTextCodec} and {@link ExpiredRowDeleter} support repositories.
 * </ul>
 *
 * <p>To follow a message through the implementation, read the classes in this order:
 *
 * <ul>
 * <li>A request: {@link RequestSender}, then {@link RequestListener}, {@link KeyedSerialExecutor},
 *   {@link RequestProcessor} and {@link CommitBatcher} in the receiving service, then {@link ReplyListener} in the
 *   caller.
 * <li>A fact: {@link Outbox} and {@link OutboxRelay}, then {@link FactListener} and {@link FactProcessor} in each
 *   receiving service.
 * <li>Both use {@link HandlerRegistry} to find the handler, {@link ReceiptRepository} to detect repeats, and
 *   {@link WireFormat}, {@link KafkaTopics} and {@link KafkaClients} to talk to Kafka.
 * </ul>
 */
@NullMarked
package io.antiphon.messaging;

import org.jspecify.annotations.NullMarked;
