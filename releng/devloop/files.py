"""Folders, content hashes, and outputs that are safe to make from several processes."""
import contextlib
import fcntl
import hashlib
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target" / "dev"
# Everything here is named by a hash of its inputs, so all checkouts share it.
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "resight-dev"


class Failure(Exception):
    """Ends the command with a message."""


def say(message):
    print(f"dev: {message}", file=sys.stderr, flush=True)


def digest(*parts):
    """Hashes paths by their name and content, and anything else by its text."""
    result = hashlib.sha1()
    for part in parts:
        if isinstance(part, Path):
            result.update(os.path.relpath(part, ROOT).encode() + part.read_bytes())
        else:
            result.update(str(part).encode())
        result.update(b"\0")
    return result.hexdigest()[:16]


def files_in(folder, pattern="*"):
    return sorted(path for path in folder.rglob(pattern) if path.is_file())


@contextlib.contextmanager
def locked(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def made_once(path, make):
    """Returns path. If it is missing, make writes it under another name first."""
    if not path.exists():
        with locked(CACHE / "locks" / digest(str(path))):
            if not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                draft = path.with_name(f"{os.getpid()}-{path.name}")
                make(draft)
                draft.rename(path)
    return path
