package io.antiphon.dialog.backend;

import io.antiphon.dialog.storage.PresignedUrlReplacer;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;

/** What the backends of all skills have in common. */
record BackendDependencies(
        String url,
        OutboundHttpClient outbound,
        BearerTokens tokens,
        Encryptor vault,
        Clock clock,
        int maxResponseBytes,
        RequestSender requests,
        TransactionRunner transactions,
        PresignedUrlReplacer mediaLinks) {}
