/** The routes for skills' storage. They serve the DynamoDB and S3 protocols, and the links to media files. */
@NullMarked
package io.antiphon.gateway.storage;

import org.jspecify.annotations.NullMarked;
