package skills;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** A handler on no SDK, which describes its surroundings. It never answers the intent Hang. */
public class Plain implements RequestHandler<Plain.Envelope, Map<String, Object>> {

    public record Envelope(Request request) {}

    public record Request(Intent intent) {}

    public record Intent(String name) {}

    @Override
    public Map<String, Object> handleRequest(Envelope envelope, Context context) {
        if (envelope.request().intent().name().equals("Hang")) {
            System.out.println("hanging");
            new Semaphore(0).acquireUninterruptibly();
        }
        return Map.of(
                "function", context.getFunctionName(),
                "environment", System.getenv(),
                "seesHostLibraries", Plain.class.getResource("/picocli/CommandLine.class") != null);
    }
}
