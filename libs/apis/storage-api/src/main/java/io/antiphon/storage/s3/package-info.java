/** Implements S3's operations, and verifies pre-signed URLs. Every bucket exists from its first use. */
@NullMarked
package io.antiphon.storage.s3;

import org.jspecify.annotations.NullMarked;
