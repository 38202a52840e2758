package io.antiphon.messages.dialog;

import java.util.List;

/**
 * How a platform with understanding of its own came by an intent.
 *
 * @param names all that it calls the request, such as a tag and an intent's name, best first
 * @param words what the user said, or nothing
 * @param matched whether it found the intent in those words, and not just in where the user was
 */
public record ChannelRecognition(List<String> names, String words, boolean matched) {}
