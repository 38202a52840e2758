package io.antiphon.gateway.console;

import io.antiphon.gateway.channel.InstalledChannels;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the entries of the console's channel menu. */
@Hidden // Only the console uses this route, so it is not part of the API.
@RestController
class ConsoleChannelsController {

    record MenuEntry(String name, String title) {}

    @GetMapping("/console/channels.json")
    List<MenuEntry> listChannels() {
        return InstalledChannels.all().stream()
                .map(channel -> new MenuEntry(channel.name(), channel.title()))
                .toList();
    }
}
