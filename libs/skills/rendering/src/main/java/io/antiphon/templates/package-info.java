/**
 * The one small language of conditions and templates. It works on JSON values and can neither loop nor reach anything
 * but its variables, so a partner's upload can be trusted with it. docs/skills/replies.md describes it.
 */
@NullMarked
package io.antiphon.templates;

import org.jspecify.annotations.NullMarked;
