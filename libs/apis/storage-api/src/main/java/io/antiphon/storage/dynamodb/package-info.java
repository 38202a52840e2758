/** DynamoDB's operations, on tables that exist from their first use and whose keys are learned from the requests. */
@NullMarked
package io.antiphon.storage.dynamodb;

import org.jspecify.annotations.NullMarked;
