"""Writes the message and the remedy for each problem that is found in a skill's code."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from .imports import Import

_THIS_PYTHON = f"Python {sys.version_info[0]}.{sys.version_info[1]}"
_CONVERT = "Convert the skill to Python 3, for example with the 2to3 tool of Python 3.12 or older."

_PYTHON_2_SYNTAX = re.compile(
    r"""(^|:)\s*(print|exec)\s+[^\s(=]|\bprint["']|^\s*except\s+[\w.]+\s*,\s*\w+\s*:|^\s*raise\s+\w+\s*,|\bur["']"""
)
_PYTHON_2_MODULES = frozenset(
    """
    BaseHTTPServer ConfigParser Cookie HTMLParser Queue SimpleHTTPServer SocketServer StringIO __builtin__ cPickle
    cStringIO commands cookielib htmlentitydefs httplib md5 sets thread urllib2 urlparse xmlrpclib
    """.split()  # noqa: SIM905
)
_LAST_VERSION_WITH = {
    **dict.fromkeys(("asynchat", "asyncore", "distutils", "imp", "smtpd"), "3.11"),
    **dict.fromkeys(("aifc", "audioop", "cgitb", "crypt", "imghdr", "pipes", "telnetlib", "uu"), "3.12"),
}


@dataclass(frozen=True)
class Problem:
    file: str
    line: int
    message: str
    remedy: str


def syntax_problem(file: Path, error: SyntaxError) -> Problem:
    what = "This is Python 2 code" if _is_python_2(error) else f"{_THIS_PYTHON} cannot read this code"
    return Problem(str(file), error.lineno or 1, f"{what}: {error.msg.rstrip('.?')}.", remedy_for_syntax_error(error))


def import_problem(statement: Import) -> Problem:
    name = "." * statement.level + statement.module
    if statement.level:
        message = f'The relative import of "{name}" does not lead to a module inside one of the skill\'s packages.'
        remedy = "Add the missing file. Modules at the top of the code folder must import each other without a dot."
    elif name in _PYTHON_2_MODULES:
        message, remedy = f'This is Python 2 code: Python 3 has no module "{name}".', _CONVERT
    else:
        message = f'The module "{name}" is not in the skill\'s code, the standard library or a known package.'
        remedy = remedy_for_removed_module(name.partition(".")[0]) or (
            "Add the missing file, or name the package that has it in a requirements.txt beside the code."
        )
    return Problem(str(statement.file), statement.line, message, remedy)


def remedy_for_syntax_error(error: SyntaxError) -> str:
    if _is_python_2(error):
        return f"Antiphon does not run Python 2. {_CONVERT}"
    if isinstance(error, TabError):
        return "Indent the file with spaces only. Python 3 does not allow the mix of tabs and spaces that Python 2 did."
    if re.search(r"codec can't decode|Non-UTF-8|null bytes", error.msg) and "unicodeescape" not in error.msg:
        return "Save the file as UTF-8."
    return f"Correct the line. If it needs a version newer than {_THIS_PYTHON}, run the skill with that version."


def remedy_for_removed_module(name: str) -> str | None:
    if name in _PYTHON_2_MODULES:
        return f"This module exists only in Python 2, which Antiphon does not run. {_CONVERT}"
    if name == "cgi":
        return "Python 3.13 removed this module. Add legacy-cgi to requirements.txt, or use Python 3.12 or older."
    if name in _LAST_VERSION_WITH:
        return f"Run the skill with Python {_LAST_VERSION_WITH[name]} or older, which still has this module."
    return None


def is_python_2_module(name: str) -> bool:
    return name in _PYTHON_2_MODULES


def _is_python_2(error: SyntaxError) -> bool:
    return bool(_PYTHON_2_SYNTAX.search(error.text or "") or re.search("Missing parentheses|leading zeros", error.msg))
