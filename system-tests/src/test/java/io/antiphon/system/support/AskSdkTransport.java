package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.amazon.ask.model.services.ApiClient;
import com.amazon.ask.model.services.ApiClientRequest;
import com.amazon.ask.model.services.ApiClientResponse;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.net.URI;

/** Sends the requests of Amazon's Java service clients to the platform, whichever host they name. */
public record AskSdkTransport(TestHttpClient platform) implements ApiClient {

    @Override
    public ApiClientResponse invoke(ApiClientRequest request) {
        TestHttpClient api = platform;
        for (var header : request.getHeaders()) {
            api = api.with(header.getName(), header.getValue());
        }
        Response response = api.send(
                request.getMethod(),
                URI.create(request.getUrl()).getRawPath(),
                requireNonNullElse(request.getBody(), "").getBytes(UTF_8));
        var answer = new ApiClientResponse();
        answer.setStatusCode(response.status());
        answer.setBody(response.text());
        return answer;
    }
}
