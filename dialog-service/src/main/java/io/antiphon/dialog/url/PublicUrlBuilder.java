package io.antiphon.dialog.url;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Builds URLs that lead to the gateway from a user's browser or device. */
@Component
public class PublicUrlBuilder {

    private final String root;

    PublicUrlBuilder(@Value("${antiphon.public-url:${antiphon.url:}}") String url) {
        this.root = url.replaceFirst("/+$", "");
    }

    public String of(String path) {
        return root + path;
    }
}
