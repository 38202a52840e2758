/**
 * The requests from the gateway to dialog-service for a skill's storage and media files. They carry the DynamoDB and S3
 * calls of a skill's AWS SDK.
 */
@NullMarked
package io.antiphon.messages.storage;

import org.jspecify.annotations.NullMarked;
