/** The routes that publish and manage a partner's skills. dialog-service validates and stores the packages. */
@NullMarked
package io.antiphon.gateway.skill;

import org.jspecify.annotations.NullMarked;
