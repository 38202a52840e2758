/**
 * The HTML pages that users open in a browser. They let a user grant permissions, link an account, or start a task from
 * a quick link.
 */
@NullMarked
package io.antiphon.gateway.page;

import org.jspecify.annotations.NullMarked;
