"""Finds the folder, the module and the handler of a skill."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from ..errors import HostError
from .entries import Entry, find_entry
from .modules import CodeFolder, list_folder
from .project_files import read_declarations, read_templates, read_text
from .sources import read_sources

USUAL_FOLDERS = ("lambda", "lambda/py", "lambda/custom", "src", ".")
MAX_DEPTH = 4
MAX_FOLDERS = 2000

_NOT_SKILL_CODE = re.compile(
    r"\..*|tests?|test[_-].*|.*[_-]tests?|conftest|setup|local_debugger|__pycache__|node_modules|"
    r"(site|dist)-packages|lambda_upload|skill_env|venv|.*\.(dist|egg)-info",
    re.IGNORECASE,
)
_ABOUT_ALEXA = re.compile(r"ask_sdk|flask_ask|LaunchRequest|IntentRequest|outputSpeech")


@dataclass(frozen=True)
class SkillCode:
    root: Path
    folder: Path
    """The folder that Lambda would unpack and run in."""
    file: Path
    handler: str


def locate_code(skill_dir: Path, handler: str | None = None) -> SkillCode:
    """`handler` is `FILE.FUNCTION`, and takes the place of what the project says."""
    root = skill_dir.resolve()
    if not root.is_dir():
        raise HostError(f"No Python code in {root}, because there is no such folder.")
    declared, templates = read_declarations(root), read_templates(root)
    usual = [root / name for name in USUAL_FOLDERS]
    folders = list(dict.fromkeys([*declared.folders, *templates.folders, *usual, *_search_folders(root)]))

    if handler:
        code = next(_named_handlers(root, folders, [handler]), None)
        if code is None:
            raise HostError(
                f"No Python code in {root} matches --handler {handler}. "
                f"There is no module {handler.rpartition('.')[0]} in the skill's folders."
            )
        return code

    def is_defined(code: SkillCode) -> bool:
        return re.search(rf"\b{code.handler}\b(?!\(\))", read_text(code.file)) is not None

    for code in filter(is_defined, _named_handlers(root, [*declared.folders, *usual], declared.handlers)):
        return code
    candidates = [
        *filter(is_defined, _named_handlers(root, [*templates.folders, root], templates.handlers)),
        *(_code_of(root, entry) for folder in folders for entry in _entries_in(folder)),
    ]
    # A repository often has other Lambda functions too. One of those is taken only from a usual place for a skill.
    likely = (code for code in candidates if code.folder in declared.folders or _is_about_alexa(code))
    possible = (code for code in candidates if code.folder in usual or code.handler in ("lambda_handler", "handler"))
    for code in itertools.chain(likely, possible):
        return code
    raise HostError(
        f"No Python code in {root}. Looked for a module with a Lambda handler, a skill builder or a Flask-Ask object, "
        f"up to {MAX_DEPTH} folders deep. If there is one, name it with --handler FILE.FUNCTION."
    )


def _named_handlers(root: Path, folders: list[Path], handlers: list[str]) -> Iterator[SkillCode]:
    for handler, folder in itertools.product(handlers, folders):
        module, _, function = handler.rpartition(".")
        path = re.sub(r"\.py$|^(\./)+", "", module).replace(".", "/").strip("/")
        for file in (folder / f"{path}.py", folder / path / "__init__.py"):
            if path and function.isidentifier() and file.is_file():
                yield SkillCode(root, folder, file, function)


def _search_folders(root: Path) -> list[Path]:
    """Lists the folders that may hold the skill's own code, the shallowest first."""
    found, level = [root], [root]
    for _ in range(MAX_DEPTH):
        children = (child for folder in level for child in _own_children(folder) if child.is_dir())
        kept = (child for child in children if not child.is_symlink() and not (child / "pyvenv.cfg").exists())
        level = list(itertools.islice(kept, MAX_FOLDERS - len(found)))
        found += level
    return found


def _own_children(folder: Path) -> list[Path]:
    code_folder = CodeFolder(folder)
    names = {child: re.sub(r"\.py$", "", child.name) for child in list_folder(folder)}
    return [
        child
        for child, name in names.items()
        if not _NOT_SKILL_CODE.fullmatch(name) and not code_folder.is_vendored(name)
    ]


def _entries_in(folder: Path) -> list[Entry]:
    entries = (find_entry(file) for file in _own_children(folder) if file.suffix == ".py")
    return sorted((entry for entry in entries if entry), key=lambda entry: entry.rank)


def _code_of(root: Path, entry: Entry) -> SkillCode:
    """The code folder is the entry's own, unless the entry's imports show that it is part of a package."""
    text, folder = read_text(entry.file), entry.file.parent
    imported = set(re.findall(r"^(?:from|import)[ \t]+(\.+|\w+)", text, re.MULTILINE))
    levels = max((len(name) for name in imported if name.startswith(".")), default=0)
    missing = {name for name in imported if not CodeFolder(folder).find(name)}
    for height, package in enumerate([folder, *folder.parents], start=1):
        if root in package.parents and (height <= levels or package.name in missing):
            folder = package.parent
    return SkillCode(root, folder, entry.file, entry.handler)


def _is_about_alexa(code: SkillCode) -> bool:
    return any(_ABOUT_ALEXA.search(read_text(file)) for file in read_sources(code.folder, code.file).files)
