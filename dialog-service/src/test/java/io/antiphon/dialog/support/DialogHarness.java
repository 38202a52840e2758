package io.antiphon.dialog.support;

import static io.antiphon.testing.TestIds.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.antiphon.dialog.DialogService;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.secrets.Encryptor;
import io.antiphon.testing.service.ServiceHarness;
import java.nio.file.Path;
import org.springframework.boot.WebApplicationType;

/** The one dialog-service that all tests of this module share. Each test has its own users. */
public final class DialogHarness {

    /** The folder in which the operator installs Java skills. */
    public static final Path JAVA_FOLDER =
            Path.of("target", unique("java-skills")).toAbsolutePath();

    public static final ServiceHarness SERVICE = ServiceHarness.start(
            "dialog",
            DialogService.application().web(WebApplicationType.NONE),
            "antiphon.skills.java-folder=" + JAVA_FOLDER);

    private DialogHarness() {}

    public static EncryptedText encrypt(String text) {
        return SERVICE.bean(Encryptor.class).encrypt(text);
    }

    /**
     * Asserts that the service rejects the action's request with this status, and with a message that has this text.
     */
    public static void assertRejected(int status, String text, Runnable action) {
        ServiceException error = catchThrowableOfType(ServiceException.class, action::run);
        assertThat(error).hasMessageContaining(text);
        assertThat(error.status()).isEqualTo(status);
    }
}
