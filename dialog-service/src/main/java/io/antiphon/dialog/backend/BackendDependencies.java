package io.antiphon.dialog.backend;

import io.antiphon.dialog.storage.PresignedUrlReplacer;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;

/**
 * The beans and settings that the backends of all skills share.
 *
 * @param url the gateway's URL, at which a remote skill calls the platform
 */
record BackendDependencies(
        String url,
        OutboundHttpClient outbound,
        BearerTokens tokens,
        Encryptor encryptor,
        Clock clock,
        int maxResponseBytes,
        RequestSender requests,
        TransactionRunner transactions,
        PresignedUrlReplacer presignedUrls) {}
