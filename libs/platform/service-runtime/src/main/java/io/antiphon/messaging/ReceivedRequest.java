package io.antiphon.messaging;

/**
 * A request as it arrived.
 *
 * @param inherited whether it was sent before this instance got its partition, so that an earlier owner may have run it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the body is too large to copy.
record ReceivedRequest(WireFormat.RequestEnvelope envelope, byte[] body, boolean inherited) {}
