/**
 * Stores what skills write through the DynamoDB and S3 protocols, and the media files of their packages. The library
 * storage-api has the rules of those protocols, and this package has their SQL.
 */
@NullMarked
package io.antiphon.dialog.storage;

import org.jspecify.annotations.NullMarked;
