package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import java.util.List;

/**
 * The intent that another platform, such as Dialogflow, has recognized in a user's words.
 *
 * @param input a launch, or an intent with that platform's names for the intent and its slots
 * @param names every name that the platform has for the request, with the best first
 * @param words what the user said, or an empty string
 * @param matched whether the platform found the intent in those words
 */
public record ExternalRecognition(Input input, List<String> names, String words, boolean matched) {}
