package io.antiphon.cli.code.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceCompatibilityCheckerTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            new AWS.SNS().publish(); new AWS.SNS();           | AWS service SNS
            import { X } from '@aws-sdk/client-ses';          | AWS service ses
            boto3.client("polly")                             | AWS service polly
            import com.amazonaws.services.sqs.AmazonSQS;      | AWS service sqs
            const key = process.env.API_KEY;                  | variable API_KEY
            key = os.environ["API_KEY"]                       | variable API_KEY
            String key = System.getenv("API_KEY");            | variable API_KEY
            link('Media/gong.mp3')                            | refers to Media/gong.mp3
            factory.getMonetizationServiceClient()            | in-skill products
            """)
    void whatWillNotWorkIsNamedOnceWithItsLine(String code, String expected) throws IOException {
        assertThat(findings("\n" + code)).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains(expected);
            assertThat(finding.line()).isEqualTo(2);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new AWS.S3(); new AWS.DynamoDB.DocumentClient(); boto3.resource('dynamodb')",
                "import com.amazonaws.services.lambda.runtime.Context;",
                "process.env.S3_PERSISTENCE_BUCKET; process.env.GIVEN;",
                "process.env.TABLE || 'bells'; os.environ.get('TABLE', 'bells')",
                "// new AWS.SNS()\n/* process.env.OLD\n */\n# boto3.client('sns')",
                "link('Media/bell.png'); link(`Media/${name}.png`)"
            })
    void whatWorksIsNotReported(String code) throws IOException {
        assertThat(findings(code)).isEmpty();
    }

    private List<Finding> findings(String code) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("Media")).resolve("bell.png"));
        Path file = Files.writeString(folder.resolve("index.js"), code).toRealPath();
        SkillFiles files = SkillFiles.fromPath(folder, PackageLimits.DEFAULTS);
        return new SourceCompatibilityChecker(SkillSourceFiles.scan(folder), files, Map.of("GIVEN", ""))
                .check(List.of(file));
    }
}
