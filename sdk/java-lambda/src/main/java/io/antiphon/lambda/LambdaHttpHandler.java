package io.antiphon.lambda;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.antiphon.askverifier.SignatureRefusedException;
import io.antiphon.askverifier.SignatureVerifier;
import io.antiphon.lambda.redirect.PlatformCredentials;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks each request's signature and envelope, and responds with the handler's JSON or with an error. */
record LambdaHttpHandler(SignatureVerifier verifier, LambdaInvoker invoker, int maxBodyBytes) implements HttpHandler {

    private static final JsonMapper JSON = JsonMapper.shared();

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                byte[] body = signedBody(exchange);
                byte[] answer = invoker.invoke(body, accessIn(body));
                send(exchange, 200, answer.length == 0 ? JSON.writeValueAsBytes(Map.of()) : answer);
            } catch (HttpErrorException httpErrorException) {
                send(
                        exchange,
                        httpErrorException.status(),
                        JSON.writeValueAsBytes(Map.of("message", messageOf(httpErrorException))));
            }
        }
    }

    private byte[] signedBody(HttpExchange exchange) throws IOException, HttpErrorException {
        if (!exchange.getRequestMethod().equals("POST")) {
            exchange.getResponseHeaders().set("Allow", "POST");
            throw new HttpErrorException(
                    405,
                    exchange.getRequestMethod() + " is not served here. The platform sends its requests with POST.");
        }
        byte[] body = exchange.getRequestBody().readNBytes(maxBodyBytes + 1);
        if (body.length > maxBodyBytes) {
            // Read and discard the rest, because a sender whose connection is cut would not see the error message.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            throw new HttpErrorException(413, "The body is larger than the limit of " + maxBodyBytes + " bytes.");
        }
        try {
            verifier.verify(exchange.getRequestHeaders().getFirst(SignatureVerifier.HEADER), body);
            return body;
        } catch (SignatureRefusedException e) {
            throw new HttpErrorException(401, messageOf(e));
        }
    }

    private static PlatformCredentials accessIn(byte[] body) throws HttpErrorException {
        JsonNode context;
        try {
            context = JSON.readTree(body).path("context");
        } catch (JacksonException e) {
            throw new HttpErrorException(400, "The body is not JSON. Send an Alexa request envelope.");
        }
        String url = context.at("/Antiphon/apiEndpoint").stringValue("");
        String token = context.at("/Antiphon/apiAccessToken").stringValue("");
        if (!url.matches("(?i)https?://.+") || token.isEmpty()) {
            throw new HttpErrorException(
                    400,
                    "The envelope has no context.Antiphon with an apiEndpoint and an apiAccessToken. "
                            + "Send requests through the platform, which adds them.");
        }
        String systemUrl = context.at("/System/apiEndpoint").stringValue("");
        String systemToken = context.at("/System/apiAccessToken").stringValue("");
        return new PlatformCredentials(
                url, token, !systemUrl.isEmpty() && !systemUrl.equals(url) && !systemToken.equals(token));
    }

    private static String messageOf(Exception exception) {
        return String.valueOf(exception.getMessage());
    }

    private static void send(HttpExchange exchange, int status, byte[] json) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, json.length);
            exchange.getResponseBody().write(json);
        }
    }
}
