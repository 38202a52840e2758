"""Explains an exception in terms of the skill's own files."""

from __future__ import annotations

import traceback
from dataclasses import dataclass
from pathlib import Path

from ..discovery.distributions import distribution_of
from ..discovery.problems import remedy_for_removed_module, remedy_for_syntax_error

_MAX_MESSAGE_LENGTH = 1000


@dataclass(frozen=True)
class SkillFiles:
    """The code folder, and the files in it that are the skill's own, as opposed to copies of libraries."""

    folder: Path
    own: frozenset[str]

    def place(self, file: str, line: int | None) -> str:
        path = Path(file)
        return f"{path.relative_to(self.folder) if self.folder in path.parents else path}:{line}"


def summarize(error: BaseException, files: SkillFiles) -> str:
    """Returns one line such as `TypeError: ... (file.py:12)`."""
    if isinstance(error, SyntaxError) and error.filename and Path(error.filename).is_file():
        return f"{type(error).__name__}: {error.msg} ({files.place(error.filename, error.lineno)})"
    frame = _last_own_frame(error, files)
    return _name_and_message(error) + (f" ({files.place(frame.filename, frame.lineno)})" if frame else "")


def explain_load_failure(error: BaseException, files: SkillFiles) -> str:
    """Returns the summary, the line of code, the library that raised the error, and a remedy if one is known."""
    lines = [summarize(error, files)]
    own_frame = _last_own_frame(error, files)
    if isinstance(error, SyntaxError):
        lines += [f"    {error.text.strip()[:200]}"] if error.text else []
        return "\n".join([*lines, remedy_for_syntax_error(error)])
    if own_frame and own_frame.line:
        lines.append(f"    {own_frame.line[:200]}")
        last = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename[:1] != "<"][-1]
        if last.filename not in files.own and "antiphon_python" not in Path(last.filename).parts:
            lines.append(f"The error was raised in {files.place(last.filename, last.lineno)}.")
    remedy = _remedy(error)
    return "\n".join([*lines, remedy] if remedy else lines)


def _remedy(error: BaseException) -> str | None:
    if isinstance(error, ModuleNotFoundError) and error.name:
        top_level = error.name.partition(".")[0]
        if error.name != top_level:
            return f"Check the name. If {top_level} is a library, pin the skill's version of it in requirements.txt."
        if distribution_of(top_level):
            return f"Add {distribution_of(top_level)} to requirements.txt and install it."
        return remedy_for_removed_module(top_level) or (
            f"Add {top_level}.py to the skill's code, or add the package that has it to requirements.txt."
        )
    if isinstance(error, KeyError) and _raised_by_environ(error):
        return f"Set the environment variable {error.args[0]}."
    return None


def _raised_by_environ(error: BaseException) -> bool:
    frame, _ = list(traceback.walk_tb(error.__traceback__))[-1]
    return frame.f_globals.get("__name__") == "os"


def _last_own_frame(error: BaseException, files: SkillFiles) -> traceback.FrameSummary | None:
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename in files.own]
    in_folder = [frame for frame in frames if files.folder in Path(frame.filename).parents]
    return next(reversed(own or in_folder), None)


def _name_and_message(error: BaseException) -> str:
    try:
        message = " ".join(str(error).split())[:_MAX_MESSAGE_LENGTH]
    except Exception:  # The skill's own exception class may have a faulty __str__.
        message = ""
    return f"{type(error).__name__}: {message}" if message else type(error).__name__
