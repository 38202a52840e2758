package io.antiphon.messaging;

/**
 * A request that was read from Kafka, with its body still in JSON.
 *
 * @param sentBeforeRebalance whether the request was sent before this instance was assigned its partitions. If so, the
 *     previous owner of the partition may already have run it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the body is too large to copy.
record ReceivedRequest(WireFormat.RequestEnvelope envelope, byte[] body, boolean sentBeforeRebalance) {}
