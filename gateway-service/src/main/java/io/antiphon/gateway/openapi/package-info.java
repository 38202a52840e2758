/**
 * Builds the OpenAPI document from the controllers' annotations. The examples are in {@code examples.yaml}, and a
 * system test sends each of them.
 */
@NullMarked
package io.antiphon.gateway.openapi;

import org.jspecify.annotations.NullMarked;
