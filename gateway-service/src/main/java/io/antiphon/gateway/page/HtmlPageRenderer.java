package io.antiphon.gateway.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.locales.ConsentTexts;
import io.antiphon.messages.ServiceException;
import io.antiphon.secrets.Encryptor;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Renders the simple HTML pages that users open in a browser. */
@Component
class HtmlPageRenderer {

    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, UTF_8);

    private final Encryptor encryptor;
    private final String template;

    HtmlPageRenderer(Encryptor encryptor) throws IOException {
        this.encryptor = encryptor;
        this.template = new ClassPathResource("page.html", HtmlPageRenderer.class).getContentAsString(UTF_8);
    }

    /**
     * Decrypts the content of a link. Returns nothing unless Antiphon encrypted the link and it holds exactly this
     * type.
     */
    <T extends Record> Optional<T> openSealedLink(String sealed, Class<T> type) {
        try {
            return encryptor
                    .tryDecrypt(sealed)
                    .map(json -> JsonMapper.shared()
                            .readerFor(type)
                            .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                            .readValue(json));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    ResponseEntity<String> question(Locale locale, String question, String button) {
        return render(
                HttpStatus.OK,
                locale,
                question,
                "<form method=\"post\"><button>" + escape(button) + "</button></form>");
    }

    /** Runs the action and thanks the user. If the action is rejected, tells the user to ask for a new link. */
    ResponseEntity<String> runAndConfirm(Runnable work, Locale locale) {
        try {
            work.run();
            return render(HttpStatus.OK, locale, new ConsentTexts(locale).text("allowed"), "");
        } catch (ServiceException error) {
            if (error.status() >= 500) {
                throw error;
            }
            return linkExpired(locale);
        }
    }

    ResponseEntity<String> message(HttpStatus status, Locale locale, String text) {
        return render(status, locale, text, "");
    }

    ResponseEntity<String> linkExpired(Locale locale) {
        return render(HttpStatus.GONE, locale, new ConsentTexts(locale).text("expired"), "");
    }

    private ResponseEntity<String> render(HttpStatus status, Locale locale, String text, String form) {
        return ResponseEntity.status(status)
                .contentType(HTML)
                .cacheControl(CacheControl.noStore())
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'")
                .header("Referrer-Policy", "no-referrer")
                .body(template.formatted(escape(locale.toLanguageTag()), escape(text), form));
    }

    private static String escape(String text) {
        return HtmlUtils.htmlEscape(text, UTF_8.name());
    }
}
