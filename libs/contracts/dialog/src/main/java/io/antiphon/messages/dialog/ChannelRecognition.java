package io.antiphon.messages.dialog;

import java.util.List;

/**
 * Describes how a channel with its own language understanding, such as Dialogflow, chose an intent.
 *
 * @param names all of the channel's names for the request, such as a tag and an intent name, best first
 * @param words what the user said, or an empty string
 * @param matched whether the channel matched the intent to those words, rather than only to the state of its dialog
 */
public record ChannelRecognition(List<String> names, String words, boolean matched) {}
