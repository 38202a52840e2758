/**
 * Fake servers and callers that play the parts of Amazon, Google, Microsoft and a browser in tests. The callers
 * validate each response against the vendor's own model.
 */
@NullMarked
package io.antiphon.testing.channel;

import org.jspecify.annotations.NullMarked;
