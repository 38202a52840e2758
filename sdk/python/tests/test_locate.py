import json

import pytest

from antiphon_python.discovery.locate import locate_code
from antiphon_python.errors import HostError
from support.host import write_files

HANDLER = "def lambda_handler(event, context):\n    return {'response': {'outputSpeech': {}}}\n"
OTHER_FUNCTION = "def lambda_handler(event, context):\n    return 'resized'\n"
CUSTOM_NAME = "def answer(request, _):\n    return {}\n"
BUILDER = "from ask_sdk_core.skill_builder import SkillBuilder\nsb = SkillBuilder()\n"

RESOURCES = {"code": {"default": {"src": "./code"}}, "skillInfrastructure": {"userConfig": {"handler": "door.answer"}}}
LAMBDA = {"awsRegion": "us-east-1", "codeUri": "code/lambda_upload", "handler": "door.answer"}

LAYOUTS = {
    "hosted": ({"lambda/lambda_function.py": HANDLER}, "lambda", "lambda_function.py", "lambda_handler"),
    "ask-resources.json": (
        {
            "ask-resources.json": "\ufeff" + json.dumps({"profiles": {"default": RESOURCES}}),
            "code/door.py": CUSTOM_NAME,
            "lambda/old.py": HANDLER,
        },
        *("code", "door.py", "answer"),
    ),
    ".ask/config": (
        {
            ".ask/config": json.dumps({"deploy_settings": {"default": {"resources": {"lambda": [LAMBDA]}}}}),
            "code/door.py": CUSTOM_NAME,
        },
        *("code", "door.py", "answer"),
    ),
    "sourceDir": (
        {
            "skill.json": json.dumps({"manifest": {"apis": {"custom": {"endpoint": {"sourceDir": "code"}}}}}),
            "code/door.py": HANDLER,
            "lambda/old.py": HANDLER,
        },
        *("code", "door.py", "lambda_handler"),
    ),
    "serverless.yml": (
        {
            "serverless.yml": "a:\n  handler: resize.lambda_handler\nb:\n  handler: app/door.answer",
            "resize.py": OTHER_FUNCTION,
            "app/door.py": BUILDER + CUSTOM_NAME,
        },
        *(".", "app/door.py", "answer"),
    ),
    "SAM template": (
        {"template.yaml": "  CodeUri: door/\n  Handler: app.answer\n", "door/app.py": BUILDER + CUSTOM_NAME},
        *("door", "app.py", "answer"),
    ),
    "assigned": ({"lambda/py/a.py": BUILDER + "go = sb.lambda_handler()"}, "lambda/py", "a.py", "go"),
    "event and context": ({"src/a.py": "def go(event, context): pass"}, "src", "a.py", "go"),
    "builder only": ({"a.py": BUILDER}, ".", "a.py", "sb"),
    "Flask-Ask": ({"web/a.py": "from flask_ask import Ask\nask = Ask(app, '/')"}, "web", "a.py", "ask"),
    "Python 2": ({"a.py": "print 'hello'\n" + HANDLER}, ".", "a.py", "lambda_handler"),
    "beside another function": (
        {"lambda/resize.py": OTHER_FUNCTION, "functions/skill/a.py": HANDLER},
        *("functions/skill", "a.py", "lambda_handler"),
    ),
    "inside a package": (
        {"code/door/__init__.py": "", "code/door/a.py": "from . import b\n" + HANDLER, "code/door/b.py": ""},
        *("code", "door/a.py", "lambda_handler"),
    ),
}


@pytest.mark.parametrize(("files", "folder", "file", "handler"), LAYOUTS.values(), ids=list(LAYOUTS))
def test_finds_the_code(tmp_path, files, folder, file, handler):
    code = locate_code(write_files(tmp_path, files))

    assert (code.folder, code.file, code.handler) == (tmp_path / folder, tmp_path / folder / file, handler)


def test_handler_option_overrides_the_search(tmp_path):
    write_files(tmp_path, {"lambda/lambda_function.py": HANDLER, "lambda/app/door.py": CUSTOM_NAME})

    code = locate_code(tmp_path, "app.door.answer")

    assert (code.folder, code.file, code.handler) == (tmp_path / "lambda", tmp_path / "lambda/app/door.py", "answer")


def test_tests_environments_and_libraries_are_not_skill_code(tmp_path):
    files = ["tests/a.py", "test_a.py", "env/a.py", "lambda/ask_sdk_core/__init__.py", "lambda/tool/a.py"]
    write_files(tmp_path, dict.fromkeys(files, HANDLER))
    write_files(tmp_path, {"env/pyvenv.cfg": "", "lambda/tool-1.0.dist-info/top_level.txt": "tool"})
    write_files(tmp_path, {"log.py": "import logging\nhandler = logging.StreamHandler()"})

    with pytest.raises(HostError, match=r"^No Python code in"):
        locate_code(tmp_path)


def test_broken_project_file_is_named(tmp_path):
    write_files(tmp_path, {"ask-resources.json": "{", "a.py": HANDLER})

    with pytest.raises(HostError, match=r"ask-resources\.json as JSON"):
        locate_code(tmp_path)
