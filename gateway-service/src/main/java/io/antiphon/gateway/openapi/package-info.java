/**
 * Builds the OpenAPI document from the controllers' annotations. Operation ids and schema names are released, so
 * annotations set them explicitly. The examples are in {@code examples.yaml}, and a system test sends each of them.
 */
@NullMarked
package io.antiphon.gateway.openapi;

import org.jspecify.annotations.NullMarked;
