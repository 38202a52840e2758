/**
 * Partners and their API keys, which are the only data that the gateway stores. Changes are sent as commands through
 * Kafka, as in every other service, which makes them idempotent.
 */
@NullMarked
package io.antiphon.gateway.partner;

import org.jspecify.annotations.NullMarked;
