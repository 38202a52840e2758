/**
 * The types that the DynamoDB and S3 protocols share: requests, responses, errors and host names. Nothing in this
 * module stores data.
 */
@NullMarked
package io.antiphon.storage;

import org.jspecify.annotations.NullMarked;
