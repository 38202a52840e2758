/** DynamoDB's conditions, updates and projections. They are parsed from expressions or from the legacy parameters. */
@NullMarked
package io.antiphon.storage.expression;

import org.jspecify.annotations.NullMarked;
