package io.antiphon.cli.code.check;

import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Searches a skill's code, in any language, for things that Antiphon does not provide: other AWS services, unset
 * environment variables, missing media files and in-skill purchases.
 */
final class SourceCompatibilityChecker {
    private static final Pattern AWS_SERVICE = Pattern.compile(
            "(?:new (?:AWS|aws)\\.|@aws-sdk/client-|boto3\\.(?:client|resource)\\(\\s*[\"']|com\\.amazonaws\\.services\\.(?!lambda\\.runtime)|awssdk\\.services\\.)([\\w-]+)");
    private static final Pattern SUPPORTED_AWS = Pattern.compile("(?i)s3|dynamodb.*|config|endpoint|.*credentials");

    /** Matches the read of an environment variable only if no default value follows it. */
    private static final Pattern VARIABLE = Pattern.compile(
            "(?:process\\.env\\.|(?:process\\.env|os\\.environ)\\[[\"']|(?:environ\\.get|getenv)\\([\"'])(\\w++)(?:[\"'][\\])])?+(?![\"']|\\s*(?:\\|\\||\\?|&&|[=!]=|=|or\\b))");

    private static final Pattern PROVIDED_VARIABLE = Pattern.compile(
            "(AWS|LAMBDA|JOVO|ANTIPHON|JEST|S3_PERSISTENCE|DYNAMODB_PERSISTENCE)_\\w+|NODE_ENV|PORT|TZ|DEBUG|PATH");

    private static final Pattern MEDIA = Pattern.compile("[\"'`](Media/[^\"'`$%{\\n]+\\.\\w{2,4})[\"'`]");
    private static final Pattern PURCHASES =
            Pattern.compile("(getMonetizationService|get_monetization_service|/inSkillProducts)");

    private final SkillSourceFiles sources;
    private final List<Check> checks;

    /** One search. The text of the pattern's first group replaces each {@code {}} in the message and the remedy. */
    private record Check(Pattern pattern, Predicate<String> isFine, String message, String remedy) {}

    SourceCompatibilityChecker(SkillSourceFiles sources, SkillFiles files, Map<String, String> environment) {
        this.sources = sources;
        Set<String> media = files.media().keySet();
        this.checks = List.of(
                new Check(
                        AWS_SERVICE,
                        SUPPORTED_AWS.asMatchPredicate(),
                        "The code uses the AWS service {}. Antiphon provides only S3 and DynamoDB.",
                        "Change the skill to work without that service, or run it with AWS credentials and ANTIPHON_STORAGE=aws."),
                new Check(
                        VARIABLE,
                        PROVIDED_VARIABLE.asMatchPredicate().or(environment::containsKey),
                        "The code reads the environment variable {}, which is not set.",
                        "If the skill needs the variable and no .env file defines it, set it before you start Antiphon."),
                new Check(
                        MEDIA,
                        media::contains,
                        "The code refers to {}, which is not in the skill's media folder, so links to that file will not work.",
                        "Download the file from the skill's S3 bucket, and save it as {} in the skill's folder."),
                new Check(
                        PURCHASES,
                        call -> false,
                        "The code asks for in-skill products, which are not supported, so that call will fail.",
                        "Change the skill to work without in-skill products."));
    }

    /** Reports each problem once, at its first occurrence. */
    List<Finding> check(List<Path> files) {
        var findings = new ArrayList<Finding>();
        var reported = new HashSet<String>();
        for (Path file : files) {
            SearchableSource text = SearchableSource.of(file);
            for (Check check : checks) {
                text.matches(check.pattern())
                        .filter(match -> !check.isFine().test(match.group(1)))
                        .map(match -> new Finding(
                                Severity.WARNING,
                                sources.relative(file),
                                text.line(match),
                                check.message().replace("{}", match.group(1)),
                                check.remedy().replace("{}", match.group(1))))
                        .filter(finding -> reported.add(finding.message()))
                        .forEach(findings::add);
            }
        }
        return findings;
    }
}
