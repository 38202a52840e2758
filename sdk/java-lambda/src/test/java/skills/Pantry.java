package skills;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ask.SkillStreamHandler;
import com.amazon.ask.Skills;
import com.amazon.ask.dispatcher.request.handler.HandlerInput;
import com.amazon.ask.dispatcher.request.handler.RequestHandler;
import com.amazon.ask.model.IntentRequest;
import com.amazon.ask.model.Response;
import com.amazon.ask.model.services.ApiClientRequest;
import com.amazon.ask.services.ApacheHttpApiClient;
import com.amazonaws.services.s3.AmazonS3;
import com.amazonaws.services.s3.AmazonS3ClientBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.core.async.AsyncResponseTransformer;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3AsyncClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** A skill on the ASK SDK whose intents each use one way to reach Amazon. */
public class Pantry extends SkillStreamHandler {

    private static final String BUCKET = System.getenv("S3_PERSISTENCE_BUCKET");
    private static final String KEY = "Media/a b.txt";

    public Pantry() {
        super(Skills.standard()
                .withTableName(System.getenv("DYNAMODB_PERSISTENCE_TABLE_NAME"))
                .withAutoCreateTable(true)
                .addRequestHandler(new Intents())
                .build());
    }

    private static final class Intents implements RequestHandler {

        @Override
        public boolean canHandle(HandlerInput input) {
            return true;
        }

        @Override
        public Optional<Response> handle(HandlerInput input) {
            String intent = ((IntentRequest) input.getRequest()).getIntent().getName();
            String answer = switch (intent) {
                case "Count" -> count(input);
                case "Sdk1" -> useSdk1();
                case "Sdk2" -> useSdk2();
                case "Sdk2Async" -> useSdk2Async();
                case "Token" -> askForToken();
                case "Lists" -> readLists();
                default -> String.valueOf(Integer.parseInt(intent));
            };
            return input.getResponseBuilder().withSimpleCard(intent, answer).build();
        }
    }

    private static String count(HandlerInput input) {
        Map<String, Object> attributes = input.getAttributesManager().getPersistentAttributes();
        String jars = String.valueOf(attributes.put("jars", 4));
        input.getAttributesManager().savePersistentAttributes();
        return jars;
    }

    private static String useSdk1() {
        AmazonS3 s3 = AmazonS3ClientBuilder.defaultClient();
        s3.putObject(BUCKET, KEY, "jam");
        return s3.generatePresignedUrl(BUCKET, KEY, null).toString();
    }

    private static String useSdk2() {
        try (S3Client s3 = S3Client.create();
                S3Presigner presigner = S3Presigner.create()) {
            s3.putObject(put -> put.bucket(BUCKET).key(KEY), RequestBody.fromString("jam"));
            return presigner
                    .presignGetObject(link -> link.signatureDuration(Duration.ofMinutes(1))
                            .getObjectRequest(get -> get.bucket(BUCKET).key(KEY)))
                    .url()
                    .toString();
        }
    }

    /** The client is left open, because closing it takes two seconds. */
    private static String useSdk2Async() {
        return S3AsyncClient.create()
                .getObject(get -> get.bucket(BUCKET).key(KEY).versionId("7"), AsyncResponseTransformer.toBytes())
                .join()
                .asUtf8String();
    }

    private static String askForToken() {
        var request = new ApiClientRequest();
        request.setMethod("POST");
        request.setUrl("https://api.amazon.com/auth/O2/token");
        request.setBody("grant_type=client_credentials");
        return ApacheHttpApiClient.standard().invoke(request).getBody();
    }

    private static String readLists() {
        try (InputStream lists = URI.create("https://api.eu.amazonalexa.com/v2/householdlists/?a=b")
                .toURL()
                .openStream()) {
            return new String(lists.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
