/** The pages that users open in a browser: to consent, to link an account, and to start a task by a quick link. */
@NullMarked
package io.antiphon.gateway.page;

import org.jspecify.annotations.NullMarked;
