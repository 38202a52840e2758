package skills;

import com.amazon.speech.json.SpeechletRequestEnvelope;
import com.amazon.speech.speechlet.IntentRequest;
import com.amazon.speech.speechlet.LaunchRequest;
import com.amazon.speech.speechlet.SessionEndedRequest;
import com.amazon.speech.speechlet.SessionStartedRequest;
import com.amazon.speech.speechlet.SpeechletResponse;
import com.amazon.speech.speechlet.SpeechletV2;
import com.amazon.speech.speechlet.lambda.SpeechletRequestStreamHandler;
import com.amazon.speech.ui.PlainTextOutputSpeech;
import java.util.Set;

/** A skill on the SDK that came before the ASK SDK. */
public class OldBell extends SpeechletRequestStreamHandler {

    public OldBell() {
        super(new Speechlet(), Set.of());
    }

    private static final class Speechlet implements SpeechletV2 {

        @Override
        public SpeechletResponse onIntent(SpeechletRequestEnvelope<IntentRequest> envelope) {
            return tell("You chose " + envelope.getRequest().getIntent().getName());
        }

        @Override
        public SpeechletResponse onLaunch(SpeechletRequestEnvelope<LaunchRequest> envelope) {
            return tell("Welcome");
        }

        @Override
        public void onSessionStarted(SpeechletRequestEnvelope<SessionStartedRequest> envelope) {}

        @Override
        public void onSessionEnded(SpeechletRequestEnvelope<SessionEndedRequest> envelope) {}

        private static SpeechletResponse tell(String text) {
            var speech = new PlainTextOutputSpeech();
            speech.setText(text);
            return SpeechletResponse.newTellResponse(speech);
        }
    }
}
