/** DynamoDB's conditions, updates and projections, read from expressions or from the legacy parameters. */
@NullMarked
package io.antiphon.storage.expression;

import org.jspecify.annotations.NullMarked;
