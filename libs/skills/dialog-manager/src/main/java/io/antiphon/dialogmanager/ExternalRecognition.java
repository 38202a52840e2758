package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import java.util.List;

/**
 * What another platform's understanding has made of a user's words.
 *
 * @param input a launch, or an intent with that platform's names for it and for its slots
 * @param names all that the platform calls the request, best first
 * @param words what the user said, or nothing
 * @param matched whether the platform found the intent in those words
 */
public record ExternalRecognition(Input input, List<String> names, String words, boolean matched) {}
