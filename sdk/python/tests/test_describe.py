import json

import pytest

from antiphon_python.discovery.describe import describe
from antiphon_python.discovery.locate import locate_code
from support.host import write_files

HANDLER = "\ndef lambda_handler(event, context): pass\n"


def describe_files(folder, files):
    return describe(locate_code(write_files(folder, files)))


def test_describes_a_skill_without_a_secret_and_without_running_it(run, tmp_path):
    files = {
        "requirements.txt": "unheard-of==1.0",
        "lambda/lambda_function.py": "import os, utils, ask_sdk_s3.adapter, unheard_of\nos._exit(9)" + HANDLER,
        "lambda/utils.py": "import yaml, six\nfrom speech import cards",
        "lambda/speech/__init__.py": "",
        "lambda/speech/cards.py": "from .images import resize",
        "lambda/speech/images.py": "def resize():\n    import PIL",
        "lambda/unused.py": "import numpy",
        "lambda/six.py": "",
    }

    status, output = run(files, "--describe", ANTIPHON_CLIENT_SECRET="").result()

    sources = ["lambda_function.py", "utils.py", "speech/__init__.py", "speech/cards.py", "speech/images.py"]
    assert (status, output.count("\n")) == (0, 1)
    assert json.loads(output) == {
        "folder": str(tmp_path / "lambda"),
        "file": str(tmp_path / "lambda/lambda_function.py"),
        "handler": "lambda_handler",
        "framework": "ASK SDK",
        "requirements": str(tmp_path / "requirements.txt"),
        "sources": [str(tmp_path / "lambda" / name) for name in sources],
        "packages": ["ask-sdk-s3-persistence-adapter", "Pillow", "PyYAML"],
        "problems": [],
    }


@pytest.mark.parametrize(
    ("code", "message", "remedy"),
    [
        ("print 'hello'", "This is Python 2 code", "2to3"),
        ("import urllib2", "This is Python 2 code", "2to3"),
        ("x = = 1", "cannot read this code", "Correct the line"),
        ("return 1", "'return' outside function", "Correct the line"),
        ("import private_keys", '"private_keys" is not in', "Add the missing file"),
        ("from . import utils", "relative import", "without a dot"),
    ],
)
def test_reports_a_problem_with_its_line_and_remedy(tmp_path, code, message, remedy):
    entry = "import other\n" + HANDLER
    (problem,) = describe_files(tmp_path, {"a.py": entry, "other.py": f"import os\n{code}\n"})["problems"]

    assert (problem["file"], problem["line"]) == (str(tmp_path / "other.py"), 2)
    assert message in problem["message"]
    assert remedy in problem["remedy"]


def test_imports_that_the_skill_can_do_without_are_not_problems(tmp_path):
    code = "try:\n    import urllib2\nexcept ImportError:\n    pass\nif __name__ == '__main__':\n    import flask, x"

    description = describe_files(tmp_path, {"a.py": code + HANDLER})

    assert (description["problems"], description["packages"]) == ([], [])


def test_copied_adapter_still_needs_the_boto3_that_lambda_provides(tmp_path):
    description = describe_files(tmp_path, {"a.py": "import ask_sdk_s3" + HANDLER, "ask_sdk_s3/__init__.py": ""})

    assert (description["sources"], description["packages"]) == ([str(tmp_path / "a.py")], ["boto3"])


def test_requirements_of_the_hosted_template_do_not_explain_an_unknown_import(tmp_path):
    files = {"a.py": "import utils" + HANDLER, "requirements.txt": "boto3==1.9.216\nask-sdk-core==1.11.0\n"}

    (problem,) = describe_files(tmp_path, files)["problems"]

    assert '"utils" is not in' in problem["message"]


def test_package_may_import_its_own_modules_by_its_name(tmp_path):
    files = {"a.py": "import game" + HANDLER, "game/__init__.py": "from game import rules", "game/rules.py": ""}

    description = describe_files(tmp_path, files)

    assert (description["sources"], description["problems"]) == ([str(tmp_path / name) for name in files], [])
