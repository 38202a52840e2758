package io.antiphon.testing.channel;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpExchange;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import java.io.IOException;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A fake platform that signs tokens, and publishes its keys on loopback. */
public final class FakeKeyServer implements AutoCloseable {

    /** Generating a key takes up to a second, so all servers share one key and give it different ids. */
    private static final RSAKey SHARED_KEY = newKey("shared");

    private final AtomicInteger fetches = new AtomicInteger();
    private volatile RSAKey key = keyWithNewId();
    private volatile boolean down;
    private final LoopbackHttpServer server = new LoopbackHttpServer(this::serve);

    public static RSAKey keyWithNewId() {
        return new RSAKey.Builder(SHARED_KEY)
                .keyID(UUID.randomUUID().toString())
                .build();
    }

    /** Generates a key that no server publishes. */
    public static RSAKey newKey(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the given claims, with an expiry in one hour unless they set another. */
    public static ObjectNode claims(String fields) {
        return Json.object("{'exp': " + Instant.now().plusSeconds(3600).getEpochSecond() + "}")
                .setAll(Json.object("{" + fields + "}"));
    }

    public static String sign(RSAKey key, JsonNode claims) {
        try {
            var token = new JWSObject(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    new Payload(claims.toString()));
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public String sign(JsonNode claims) {
        return sign(key, claims);
    }

    public String keyId() {
        return key.getKeyID();
    }

    public String url() {
        return server.url();
    }

    public int fetches() {
        return fetches.get();
    }

    public void rotate() {
        key = keyWithNewId();
    }

    public void goDown() {
        down = true;
    }

    public void recover() {
        down = false;
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(HttpExchange exchange) throws IOException {
        if (exchange.getRequestURI().getPath().equals("/metadata")) {
            LoopbackHttpServer.answer(exchange, 200, "{\"jwks_uri\": \"" + url() + "\"}");
            return;
        }
        fetches.incrementAndGet();
        ObjectNode published = Json.object(key.toPublicJWK().toJSONString())
                .set("endorsements", Json.json("['webchat', 'msteams', 'telephony']"));
        LoopbackHttpServer.answer(exchange, down ? 500 : 200, "{\"keys\": [" + published + "]}");
    }
}
