package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.InstalledChannels;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The names of the channels on which a turn can be simulated. */
public final class SimulatedChannels implements Iterable<String> {
    public static final String DEFAULT = "web-chat";
    public static final List<String> ALL = Stream.concat(
                    Stream.of(DEFAULT), InstalledChannels.all().stream().map(ChannelComponent::name))
            .distinct()
            .toList();

    public static void require(String name) {
        if (!ALL.contains(name)) {
            throw new CommandException(
                    "There is no channel \"%s\". The channels are %s.".formatted(name, String.join(", ", ALL)));
        }
    }

    @Override
    public Iterator<String> iterator() {
        return ALL.iterator();
    }
}
