package io.antiphon.gateway.rendering;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adapts one reply to a channel's capabilities. If the channel cannot show them, a list is read aloud, a table becomes
 * lines of text, and a recording becomes a link.
 */
final class ReplyAdapter {

    private static final String PAUSE = "<break time=\"300ms\"/>";

    private final DisplayCapabilities display;
    private final List<Attachment> kept = new ArrayList<>();
    private final List<String> addedDisplayText = new ArrayList<>();
    private final List<String> addedSpeech = new ArrayList<>();
    private int visuals;

    ReplyAdapter(DisplayCapabilities display) {
        this.display = display;
    }

    Reply adapt(Reply reply) {
        // If only one visual fits, the choices come first, because the conversation needs them most.
        reply.attachments().stream()
                .sorted(Comparator.comparing(each -> display.visuals() > 1 || !(each instanceof Choices)))
                .forEach(this::addAttachment);
        List<String> options = reply.all(Attachment.QuickReplies.class).stream()
                .flatMap(quick -> quick.options().stream())
                .filter(option -> !option.isBlank()
                        && option.length() <= display.quickReplies().length())
                .distinct()
                .limit(display.quickReplies().max())
                .toList();
        if (!options.isEmpty()) {
            kept.add(new Attachment.QuickReplies(options));
        }
        return new Reply(withAddedText(reply.speech()), reply.reprompt(), reply.next(), kept);
    }

    private void addAttachment(Attachment attachment) {
        switch (attachment) {
            case Attachment.QuickReplies addedLast -> {}
            case Choices choices -> {
                int size = choices.items().size();
                if (size < display.choices().min()
                        || size > display.choices().max()
                        || !keepIfSupported(Part.CHOICES, choices)) {
                    addChoicesAsText(choices);
                }
            }
            case Attachment.Card card -> {
                if (!keepIfSupported(Part.CARD, card)) {
                    addDisplayText(Stream.of(card.title(), card.text()));
                }
            }
            case Attachment.Table table -> {
                if (!keepIfSupported(Part.TABLE, table)) {
                    addTableAsText(table);
                }
            }
            case Attachment.Link link -> {
                if (!keepIfSupported(Part.LINK, link)) {
                    addLinkAsText(link);
                }
            }
            case Attachment.Audio audio -> {
                if (!keepIfSupported(Part.AUDIO, audio)) {
                    addAttachment(
                            new Attachment.Link(audio.title().isBlank() ? audio.url() : audio.title(), audio.url()));
                }
            }
            default -> kept.add(attachment);
        }
    }

    private boolean keepIfSupported(Part part, Attachment attachment) {
        boolean fits = display.shows(part) && visuals < display.visuals();
        if (fits) {
            visuals++;
            kept.add(attachment);
        }
        return fits;
    }

    private void addChoicesAsText(Choices choices) {
        int position = 0;
        for (Choices.Item item : choices.items()) {
            position++;
            addedDisplayText.add(position + ". " + item.title()
                    + (item.text().isBlank() || !display.shows(Part.TEXT) ? "" : ": " + item.text()));
            addedSpeech.add(position + ", " + item.title());
        }
    }

    private void addTableAsText(Attachment.Table table) {
        List<String> lines = table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> (i < table.headers().size()
                                                && !table.headers().get(i).isBlank()
                                        ? table.headers().get(i) + ": "
                                        : "")
                                + row.get(i))
                        .collect(Collectors.joining(", ")))
                .toList();
        if (!keepIfSupported(Part.CARD, Attachment.Card.of(table.title(), String.join("\n", lines)))) {
            List<String> all = Stream.concat(Stream.of(table.title()).filter(title -> !title.isBlank()), lines.stream())
                    .toList();
            addedDisplayText.addAll(all);
            addedSpeech.addAll(all);
        }
    }

    private void addLinkAsText(Attachment.Link link) {
        if (display.shows(Part.TEXT)) {
            addedDisplayText.add(link.title().equals(link.url()) ? link.url() : link.title() + ": " + link.url());
        } else {
            keepIfSupported(Part.CARD, Attachment.Card.of(link.title(), link.url()));
        }
    }

    private void addDisplayText(Stream<String> lines) {
        if (display.shows(Part.TEXT)) {
            lines.filter(line -> !line.isBlank()).forEach(addedDisplayText::add);
        }
    }

    private @Nullable Speech withAddedText(@Nullable Speech original) {
        if (addedDisplayText.isEmpty()) {
            return original;
        }
        Speech start = requireNonNullElse(original, Speech.plain(""));
        String more = addedSpeech.stream()
                .map(line -> PAUSE + Speech.escape(line) + ".")
                .collect(Collectors.joining(" "));
        return new Speech(
                (start.text() + "\n" + String.join("\n", addedDisplayText)).strip(),
                more.isEmpty()
                        ? start.toSsml()
                        : start.followedBy(new Speech("", "<speak>" + more + "</speak>"))
                                .toSsml());
    }
}
