"""Recognizes a module that can answer requests.

This uses regular expressions, so that it also finds a handler in a file that this Python cannot parse.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from .project_files import read_text

_TYPE = r"(?:[ \t]*:[^=\n]+)?"

# Each pattern captures the handler's name. An earlier pattern is better evidence than a later one.
_PATTERNS = [
    re.compile(pattern, re.MULTILINE)
    for pattern in (
        rf"^(?:def[ \t]+(?=lambda_handler\s*\()|(?=lambda_handler{_TYPE}[ \t]*=))(lambda_handler)",
        rf"^(\w+){_TYPE}[ \t]*=.*\.lambda_handler\(\)",
        rf"^(?:def[ \t]+(?=handler\s*\([^)]*[,*])|(?=handler{_TYPE}[ \t]*=(?!.*Handler\()))(handler)",
        r"^def[ \t]+(\w*(?:handle|main|lambda)\w*)\s*\(\s*_?event\b[^)]*,\s*_?(?:context|ctx)\b[^,)]*,?\s*\)",
        r"^from[ \t]+[\w.]+[ \t]+import[ \t].*\b(lambda_handler)\b(?![ \t]+as\b)",
        rf"^(\w+){_TYPE}[ \t]*=[ \t]*(?:\w+\.)*(?:\w*SkillBuilder|Ask)\(",
        r"^def[ \t]+(\w+)\s*\(\s*_?event\b[^)]*,\s*_?(?:context|ctx)\b[^,)]*,?\s*\)",
    )
]
_USUAL_NAMES = ("lambda_function", "index", "main", "handler", "app", "skill")


@dataclass(frozen=True)
class Entry:
    file: Path
    handler: str
    rank: tuple[int, int]
    """A lower rank is more likely to be the entry."""


def find_entry(file: Path) -> Entry | None:
    text = read_text(file)
    for evidence, pattern in enumerate(_PATTERNS):
        match = pattern.search(text)
        if match:
            name_rank = _USUAL_NAMES.index(file.stem) if file.stem in _USUAL_NAMES else len(_USUAL_NAMES)
            # The first three patterns are equally good evidence about which file is the entry.
            return Entry(file, match[1], (max(evidence, 2), name_rank))
    return None
