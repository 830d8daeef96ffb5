"""A set's folder, which is written all together or not at all."""

import hashlib
import re
import shutil
import tempfile
from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path, PurePosixPath

from calcs.course.key import KEY, Key
from calcs.errors import CalcsError

# What a file browser leaves in any folder that it has shown.
_LITTER = r"(sheets/)?(\.DS_Store|Thumbs\.db)"
_NUMBERED = r"(sheets/student-\d{3}|sheets|solutions)\.html|key\.csv|moodle\.xml"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def lecturers_files(folder: Path) -> list[str]:
    """Those that calcs did not write, or that were edited since. Only a key.json tells of edits."""
    written = Key.read(folder).content["files"] if (folder / KEY).exists() else None
    own = []
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        if path.is_dir():
            ours = name == "sheets"
        elif written is None:
            ours = bool(re.fullmatch(_NUMBERED, name))
        else:
            ours = name == KEY or (name in written and written[name] == digest(path.read_bytes()))
        if not ours and not re.fullmatch(_LITTER, name):
            own.append(name)
    return own


def require_folder(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise CalcsError(f"{folder}: is a file. --out takes a folder.")
    if Path.cwd().resolve().is_relative_to(folder.resolve()):
        raise CalcsError(f"{folder}: you are working in this folder. Give the set one of its own.")


def require_free(folder: Path, force: bool) -> None:
    """For a set that is dealt afresh."""
    if own := lecturers_files(folder):
        raise CalcsError(
            f"{folder}: holds {own[0]}, which is your own work or no part of an assignment. "
            "Nothing was written. Choose another folder with --out."
        )
    if not force and any(folder.glob("*")):
        raise CalcsError(
            f"{folder}: already holds a set. Add --force to replace it, or choose another folder "
            "with --out."
        )


def free_name(name: str, kept: Collection[str]) -> str:
    """Where a file goes when the lecturer's own has its name."""
    path, taken = PurePosixPath(name), {each.casefold() for each in kept}
    names = (str(path.with_stem(f"{path.stem}-{n}")) if n > 1 else name for n in count(1))
    return next(each for each in names if each.casefold() not in taken)


def write_set(folder: Path, files: Mapping[str, bytes], kept: Collection[str] = ()) -> None:
    """Fill a new folder beside the target, then put it in the target's place."""
    target = folder.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as staging:
        new, old = Path(staging, "new"), Path(staging, "old")
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        for name in kept:
            if (target / name).is_dir() and not (target / name).is_symlink():
                (new / name).mkdir(parents=True, exist_ok=True)
            else:
                shutil.copy2(target / name, new / name, follow_symlinks=False)
        try:
            if target.exists():
                shutil.copymode(target, new)
                target.rename(old)
            new.rename(target)
        finally:
            if old.exists() and not target.exists():
                old.rename(target)
