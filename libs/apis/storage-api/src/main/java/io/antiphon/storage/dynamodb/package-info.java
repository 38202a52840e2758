/** Implements DynamoDB's operations. A table exists from its first use, and its key is inferred from the requests. */
@NullMarked
package io.antiphon.storage.dynamodb;

import org.jspecify.annotations.NullMarked;
