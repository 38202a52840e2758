/** S3's operations on buckets that always exist, and the reading of pre-signed URLs. */
@NullMarked
package io.antiphon.storage.s3;

import org.jspecify.annotations.NullMarked;
