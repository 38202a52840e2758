/**
 * The address at which users reach the platform. It has its own package because replies, account linking and media
 * links all need it.
 */
@NullMarked
package io.antiphon.dialog.url;

import org.jspecify.annotations.NullMarked;
