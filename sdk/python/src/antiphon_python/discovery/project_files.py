"""Reads what a skill's deployment files say about its code."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

from ..errors import HostError

_MANIFESTS = ("skill.json", "skill-package/skill.json")
_TEMPLATES = ("serverless.yml", "serverless.yaml", "template.yml", "template.yaml")


@dataclass
class Declarations:
    """Folders and handlers (`FILE.FUNCTION`), best first. Any of them may be out of date."""

    folders: list[Path] = field(default_factory=list)
    handlers: list[str] = field(default_factory=list)


def read_declarations(root: Path) -> Declarations:
    found = Declarations()
    resources = _default_profile(_read_json(root / "ask-resources.json"), "profiles")
    settings = _default_profile(_read_json(root / ".ask/config"), "deploy_settings")
    folders = [*_values(resources, "code", "default", "src"), *_values(settings, "codeUri")]
    for manifest in _MANIFESTS:
        folders += _values(_read_json(root / manifest), "custom", "sourceDir")
    # ask-cli 1 keeps a Python skill's code in the folder above the one that it uploads.
    found.folders = [(root / re.sub(r"/lambda_upload/?$", "", name.replace("\\", "/"))).resolve() for name in folders]
    found.handlers = [*_values(resources, "userConfig", "handler"), *_values(settings, "handler")]
    return found


def read_templates(root: Path) -> Declarations:
    """Reads Serverless and SAM templates. They often list other functions besides the skill's."""
    found = Declarations()
    for name in _TEMPLATES:
        text = read_text(root / name)
        found.folders += [(root / folder).resolve() for folder in _yaml_values(text, "CodeUri")]
        found.handlers += _yaml_values(text, "[Hh]andler")
    return found


def read_text(file: Path) -> str:
    """Returns an empty text for a file that cannot be read."""
    try:
        return file.read_text("utf-8-sig", errors="replace") if file.is_file() else ""
    except OSError:
        return ""


def _read_json(file: Path) -> object:
    text = read_text(file)
    try:
        return json.loads(text) if text.strip() else None
    except (ValueError, RecursionError) as error:
        if file.name != "ask-resources.json":
            return None  # The other files are only hints, and the code can be found without them.
        raise HostError(f"Could not read {file} as JSON: {error}") from error


def _default_profile(document: object, key: str) -> object:
    profiles = document.get(key) if isinstance(document, dict) else None
    if not isinstance(profiles, dict):
        return None
    return profiles.get("default") or next(iter(profiles.values()), None)


def _values(document: object, *keys: str, depth: int = 12) -> Iterator[str]:
    """Finds the texts that lie under these keys, in this order, with any other levels between them."""
    if isinstance(document, str) and not keys and "\0" not in document:
        yield document
    elif isinstance(document, (dict, list)) and keys and depth > 0:
        for key, value in document.items() if isinstance(document, dict) else enumerate(document):
            yield from _values(value, *(keys[1:] if key == keys[0] else keys), depth=depth - 1)


def _yaml_values(text: str, key: str) -> list[str]:
    return re.findall(rf"""^[ \t]*{key}:[ \t]*["']?([\w./-]+)["']?[ \t]*(?:#.*)?$""", text, re.MULTILINE)
