import pytest

HANDLER = "\ndef lambda_handler(event, context): pass\n"
VARIABLES = "import os\ndef lambda_handler(event, context): return dict(os.environ)"


def test_skill_gets_the_variables_of_a_hosted_skill(serve, platform, tmp_path):
    host = serve(VARIABLES, AWS_REGION="eu-west-1", AWS_ACCESS_KEY_ID="mine", AWS_PROFILE="mine")

    _, variables = host.turn(platform.envelope())

    assert variables["AWS_REGION"] == "eu-west-1"
    assert variables["S3_PERSISTENCE_BUCKET"] == "antiphon-hosted-bucket"
    assert variables["LAMBDA_TASK_ROOT"] == str(tmp_path / "lambda")
    assert variables["AWS_ACCESS_KEY_ID"] == "ANTIPHONSKILLSTORAGE"
    assert variables["AWS_SECRET_ACCESS_KEY"] == variables["ANTIPHON_CLIENT_SECRET"]
    assert "AWS_PROFILE" not in variables


def test_real_aws_keeps_the_credentials(serve, platform):
    _, variables = serve(VARIABLES, ANTIPHON_STORAGE="aws", AWS_ACCESS_KEY_ID="mine").turn(platform.envelope())

    assert variables["AWS_ACCESS_KEY_ID"] == "mine"
    assert "S3_PERSISTENCE_BUCKET" not in variables


def test_handler_runs_as_on_lambda(serve, platform, tmp_path):
    skill = """
        import logging, sqlite3
        from decimal import Decimal
        logger = logging.getLogger(__name__)
        logger.setLevel(logging.INFO)
        database = sqlite3.connect(":memory:")
        def lambda_handler(event, context):
            logger.info("Grüße")
            return {
                "numbers": [Decimal("5"), Decimal("2.5"), database.execute("select 1").fetchone()[0]],
                "text": open("text.txt").read(),
                "context": [context.function_name, context.get_remaining_time_in_millis() > 0],
            }
    """
    host = serve({"lambda/lambda_function.py": skill, "lambda/text.txt": "こんにちは"}, LC_ALL="C")

    _, answer = host.turn(platform.envelope())

    assert answer == {"numbers": [5, 2.5, 1], "text": "こんにちは", "context": ["antiphon-skill", True]}
    assert isinstance(answer["numbers"][0], int)
    assert host.read_until("[INFO]") == "[INFO] lambda_function: Grüße"
    assert sorted(file.name for file in tmp_path.rglob("*")) == ["lambda", "lambda_function.py", "text.txt"]


def test_modules_of_the_skill_and_of_others_do_not_hide_each_other(serve, platform):
    skill = """
        import calendar, dataclasses, enum, errors, typing
        import boto3
        from secrets import KEY
        def lambda_handler(event, context):
            return [errors.NAME, KEY, calendar.FIRST_DAY, boto3.client("s3").meta.region_name, enum.Enum.__name__]
    """
    files = {
        "lambda_function.py": skill,
        "errors.py": "NAME = 'own errors'",
        "secrets.py": "KEY = 'own key'",
        "calendar.py": "import calendar\nFIRST_DAY = calendar.day_name[0]",
        **dict.fromkeys(["typing.py", "dataclasses.py", "enum/__init__.py"], "raise SystemError('a backport')"),
    }

    assert serve(files).turn(platform.envelope()) == (200, ["own errors", "own key", "Monday", "us-east-1", "Enum"])


def test_entry_may_have_the_name_of_a_standard_module(serve, platform):
    host = serve({"code.py": "def handler(event, context): return 'own'"})

    assert host.turn(platform.envelope()) == (200, "own")


def test_failing_handler_is_reported_with_the_skills_own_line(serve, platform):
    skill = """
        import json, sys
        def lambda_handler(event, context):
            user = event["session"]["user"]["userId"]
            if user == "exit":
                sys.exit(3)
            return {1} if user == "set" else json.loads(None)
    """
    host = serve(skill)

    assert host.turn(platform.envelope("exit")) == (500, {"message": "SystemExit: 3 (lambda_function.py:5)"})
    assert "Object of type set" in host.turn(platform.envelope("set"))[1]["message"]
    message = "TypeError: the JSON object must be str, bytes or bytearray, not NoneType (lambda_function.py:6)"
    assert host.turn(platform.envelope()) == (500, {"message": message})


@pytest.mark.parametrize(
    ("code", "cause", "remedy"),
    [
        ("import bs4", "ModuleNotFoundError: No module named 'bs4'", "Add beautifulsoup4 to requirements.txt"),
        ("os.environ['API_KEY']", "KeyError: 'API_KEY'", "Set the environment variable API_KEY."),
        ("print 'hello'", "SyntaxError: Missing parentheses", "does not run Python 2"),
    ],
)
def test_failure_to_load_gives_the_cause_and_the_line(run, code, cause, remedy):
    status, output = run({"skill.py": "import config" + HANDLER, "config.py": f"import os\n{code}"}).result()

    lines = output.splitlines()
    assert status == 1
    assert cause in lines[0]
    assert lines[0].endswith("(config.py:2)")
    assert remedy in lines[-1]
    assert len(lines) <= 4


def test_serves_a_module_that_only_has_a_skill_builder(serve, platform):
    skill = """
        from ask_sdk_core.skill_builder import SkillBuilder
        sb = SkillBuilder()
        @sb.request_handler(can_handle_func=lambda handler_input: True)
        def launch(handler_input):
            return handler_input.response_builder.speak("Hello").response
    """

    _, answer = serve(skill).turn(platform.envelope())

    assert answer["response"]["outputSpeech"]["ssml"] == "<speak>Hello</speak>"


def test_older_code_finds_what_has_since_been_removed(serve, platform):
    skill = """
        import inspect, json, sys
        from collections import Mapping
        from botocore.vendored import requests
        class OldFinder:
            def find_module(self, name, path=None):
                return self if name == "moved" else None
            def load_module(self, name):
                return sys.modules.setdefault(name, json)
        sys.meta_path.append(OldFinder())
        from moved import loads
        def lambda_handler(event, context):
            body = requests.get(event["context"]["System"]["apiEndpoint"]).text
            return [isinstance(loads(body), Mapping), inspect.getargspec(lambda_handler).args]
    """

    assert serve(skill).turn(platform.envelope()) == (200, [True, ["event", "context"]])
