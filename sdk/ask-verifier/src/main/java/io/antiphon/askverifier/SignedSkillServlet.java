package io.antiphon.askverifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ask.Skill;
import com.amazon.ask.exception.AskSdkException;
import com.amazon.ask.request.impl.BaseSkillRequest;
import com.amazon.ask.response.SkillResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/**
 * Serves a skill to Antiphon. Use it instead of Amazon's {@code SkillServlet}, which accepts only Amazon's own
 * verifiers.
 *
 * <pre>{@code
 * public class CoffeeServlet extends SignedSkillServlet {
 *     public CoffeeServlet() {
 *         super(coffeeSkill(), new SignatureVerifier(List.of(clientSecret()), Clock.systemUTC()));
 *     }
 * }
 * }</pre>
 */
public class SignedSkillServlet extends HttpServlet {

    private static final int MAX_BODY_BYTES = 1024 * 1024;

    private final transient Skill skill;
    private final transient SignatureVerifier verifier;

    /** The skill sees only the requests that the verifier accepts. */
    public SignedSkillServlet(Skill skill, SignatureVerifier verifier) {
        this.skill = skill;
        this.verifier = verifier;
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] body = request.getInputStream().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            refuse(response, 413, "The body is larger than the limit of " + MAX_BODY_BYTES + " bytes.");
            return;
        }
        try {
            verifier.verify(request.getHeader(SignatureVerifier.HEADER), body);
            byte[] answer = answer(body);
            response.setContentType("application/json");
            response.getOutputStream().write(answer);
        } catch (SignatureRefusedException e) {
            refuse(response, 401, String.valueOf(e.getMessage()));
        } catch (AskSdkException e) {
            log("The skill could not answer, so the platform gets status 500.", e);
            refuse(response, 500, "The skill could not answer. Its host's log has the cause.");
        }
    }

    private byte[] answer(byte[] body) {
        SkillResponse<?> answer = skill.execute(new BaseSkillRequest(body));
        if (answer == null) {
            throw new AskSdkException(
                    "The body is not a request envelope, or its applicationId does not match withSkillId.");
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        if (answer.isPresent()) {
            answer.writeTo(json);
        }
        return json.toByteArray();
    }

    /** Sends the error as plain text, because the platform shows the start of the body to the skill's author. */
    private static void refuse(HttpServletResponse response, int status, String message) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(message.getBytes(UTF_8));
    }
}
