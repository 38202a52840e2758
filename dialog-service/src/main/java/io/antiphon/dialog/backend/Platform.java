package io.antiphon.dialog.backend;

import io.antiphon.dialog.storage.MediaLinks;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Transactions;
import io.antiphon.outbound.Outbound;
import io.antiphon.secrets.Tokens;
import io.antiphon.secrets.Vault;
import java.time.Clock;

/** What the backends of all skills have in common. */
record Platform(
        String url,
        Outbound outbound,
        Tokens tokens,
        Vault vault,
        Clock clock,
        int maxResponseBytes,
        Requests requests,
        Transactions transactions,
        MediaLinks mediaLinks) {}
