package io.antiphon.dialogmodel;

import io.antiphon.conversation.Intent;
import java.util.List;

/**
 * What another platform's understanding has made of a user's words.
 *
 * @param intent with that platform's names for it and for its slots
 * @param names all that the platform calls the request, best first
 * @param words what the user said, or nothing
 * @param matched whether the platform found the intent in those words
 */
public record Recognised(Intent intent, List<String> names, String words, boolean matched) {}
