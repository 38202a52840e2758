/** Keeps what skills store through the DynamoDB and S3 protocols, and the media files of their packages. */
@NullMarked
package io.antiphon.dialog.storage;

import org.jspecify.annotations.NullMarked;
