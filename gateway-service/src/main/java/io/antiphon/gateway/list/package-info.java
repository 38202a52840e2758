/** Amazon's List API, and the routes by which apps and mirrors keep in step with a household. */
@NullMarked
package io.antiphon.gateway.list;

import org.jspecify.annotations.NullMarked;
