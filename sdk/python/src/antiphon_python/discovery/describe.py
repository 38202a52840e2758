"""Builds the output of --describe."""

from __future__ import annotations

import re
from dataclasses import asdict
from pathlib import Path

from .distributions import distribution_of
from .imports import Import
from .locate import SkillCode
from .modules import CodeFolder, is_standard, list_folder
from .problems import Problem, import_problem, is_python_2_module, syntax_problem
from .project_files import read_text
from .sources import Sources, read_sources

# Lambda provides boto3, so a copy of one of these libraries often comes without it.
_NEED_BOTO3 = frozenset({"ask_sdk", "ask_sdk_dynamodb", "ask_sdk_s3"})

# Every module that these distributions and their dependencies provide is known by name.
_USUAL_REQUIREMENT = re.compile(
    r"(ask[-_]sdk([-_](core|model|runtime|(s3|dynamodb)[-_]persistence[-_]adapter))?|boto3|botocore|pytz|requests)"
    r"\s*([<>=~!].*)?",
    re.IGNORECASE,
)


def describe(code: SkillCode) -> dict[str, object]:
    sources = read_sources(code.folder, code.file)
    folder = CodeFolder(code.folder)
    requirements = _find_requirements(code)
    problems = _problems(sources, folder, requirements)
    return {
        "folder": str(code.folder),
        "file": str(code.file),
        "handler": code.handler,
        "framework": _framework(sources),
        "requirements": str(requirements) if requirements else None,
        "sources": [str(file) for file in sources.files],
        "packages": _packages(sources, folder),
        "problems": [asdict(problem) for problem in problems],
    }


def _find_requirements(code: SkillCode) -> Path | None:
    """Returns the nearest requirements.txt, from the entry's folder up to the skill's."""
    for folder in code.file.parents:
        if folder == code.folder or folder == code.root or code.root in folder.parents:
            for file in list_folder(folder):
                if file.name.lower() == "requirements.txt" and file.is_file():
                    return file
    return None


def _framework(sources: Sources) -> str | None:
    names = {_top_level(statement) for statement in sources.external}
    if "flask_ask" in names:
        return "Flask-Ask"
    return "ASK SDK" if any(name.startswith("ask_sdk") for name in names) else None


def _packages(sources: Sources, folder: CodeFolder) -> list[str]:
    names = {_top_level(statement) for statement in sources.external}
    if any(name in _NEED_BOTO3 and folder.is_vendored(name) for name in names):
        names.add("boto3")
    if any(statement.module.startswith("botocore.vendored") for statement in sources.external):
        names.add("requests")
    distributions = (distribution_of(name) for name in names if not is_standard(name) and not folder.is_vendored(name))
    return sorted({name for name in distributions if name}, key=str.lower)


def _problems(sources: Sources, folder: CodeFolder, requirements: Path | None) -> list[Problem]:
    has_other_packages = requirements is not None and not _lists_only_usual_packages(requirements)
    changes_search_path = any("sys.path" in read_text(file) for file in sources.files)

    def is_missing(name: str) -> bool:
        if is_standard(name) or folder.is_vendored(name) or distribution_of(name):
            return False
        if is_python_2_module(name):
            return True
        return not has_other_packages and not changes_search_path

    missing = sources.missing + [statement for statement in sources.external if is_missing(_top_level(statement))]
    return [
        *(syntax_problem(file, error) for file, error in sources.syntax_errors.items()),
        *(import_problem(statement) for statement in missing if statement.certain),
    ]


def _lists_only_usual_packages(requirements: Path) -> bool:
    lines = (line.partition("#")[0].strip() for line in read_text(requirements).splitlines())
    return all(_USUAL_REQUIREMENT.fullmatch(line) for line in lines if line)


def _top_level(statement: Import) -> str:
    return statement.module.partition(".")[0]
