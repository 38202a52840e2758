/** What the DynamoDB and S3 protocols have in common: requests, responses, errors and host names. Nothing here stores data. */
@NullMarked
package io.antiphon.storage;

import org.jspecify.annotations.NullMarked;
