"""Compiled rule sets, kept in the user's cache folder. One that is missing, damaged or unwritable only costs time."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from stat import S_ISREG, S_IWGRP, S_IWOTH
from zlib import adler32, crc32

from checker.errors import NOWHERE, refusal
from checker.language.locations import PACKAGE, RULE_SUFFIXES, SCHEMAS, files_under, with_built_in
from checker.language.model import RuleSet
from checker.language.pieces import Damaged, Pieces, joined
from checker.language.stored import Loader

_OTHERS_WRITE = S_IWGRP | S_IWOTH
_KEPT = 24
_KEY_SIZES = (8, 16)  # the second is that of earlier versions, whose files are ours to drop too
_SUFFIXES = (*RULE_SUFFIXES, ".csv")
_LARGEST_READ = 1 << 24  # a larger file is past the limits, and does not compile

_loaded: dict[tuple[str, ...], tuple[object, RuleSet]] = {}


def load_rules(packs: Sequence[str] = (), on_compile: Callable[[], None] | None = None) -> RuleSet:
    """The built-in rules with these packs."""
    folders = tuple(with_built_in([str(folder) for folder in packs]))
    # The built-in rules cannot change under a running program; a firm's pack can.
    stamp = list(map(_digest, folders[1:]))
    if folders not in _loaded or _loaded[folders][0] != stamp or (stamp and _has_a_changed_table(_loaded[folders][1])):
        _loaded[folders] = stamp, _CacheFile(folders, stamp, on_compile).rules()
    return _loaded[folders][1]


def _has_a_changed_table(rules: RuleSet) -> bool:
    """A pack may keep a table's file in a hidden folder, which its digest leaves out."""
    return any(crc32(_contents(table.file)) != table.file_version for table in rules.tables.values() if table.file)


def cache_folder() -> str:
    if chosen := os.environ.get("CODECHECK_CACHE"):
        return chosen
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or ""
    return os.path.join(base if os.path.isabs(base) else os.path.expanduser(usual), "codecheck")


class _CacheFile:
    """The file for one set of packs. Its heading says all that it was compiled from, and must match exactly."""

    def __init__(self, folders: tuple[str, ...], packs: list[bytes], on_compile: Callable[[], None] | None) -> None:
        self.folders = folders
        self.on_compile = on_compile
        # The places in a rule set name its folders, as they were written.
        setting = ascii((sys.version, folders, [os.path.abspath(folder) for folder in folders], packs)).encode()
        key = crc32(setting).to_bytes(4) + adler32(setting).to_bytes(4)
        self.path = os.path.join(cache_folder(), f"{key.hex()}.rules")
        self.heading = key + setting + _state_of_own_files(folders[0])
        self.file = _OwnFile(self.path)
        self.pieces: Pieces | list[bytes] = []
        self.version = ""

    def rules(self) -> RuleSet:
        try:
            self.pieces = Pieces(self.heading, self.file.size, self.file.read)
            rules: RuleSet = Loader(self.piece)[self.pieces.count - 1]
            if self.folders[1:] and _has_a_changed_table(rules):
                raise Damaged
        except Damaged:
            return self.compiled()
        self.version = rules.version
        with suppress(OSError):
            os.utime(self.path)  # the files used longest ago are the ones dropped
        return rules

    def piece(self, number: int) -> bytes:
        """Damage may come to light in the middle of a check. The same rules then compile to the same numbering."""
        try:
            return self.pieces[number]
        except Damaged:
            if not self.version:
                raise
        if self.compiled().version != self.version:
            raise refusal(NOWHERE, "the rules changed while they were in use", "run it again")
        return self.pieces[number]

    def compiled(self) -> RuleSet:
        if self.on_compile:
            self.on_compile()
        from checker.language.compiler import compile_rules
        from checker.language.pickling import pickled

        rules = compile_rules(self.folders, version=_hash(b"".join(map(_digest, self.folders))).hex()[:12])
        self.pieces = pickled(rules)
        self.file.close()  # Windows does not replace a file that is open
        with suppress(OSError):
            _store(self.path, joined(self.heading, self.pieces))
        return rules


def _state_of_own_files(built_in: str) -> bytes:
    """Of the rules and their compiler: enough to tell that one changed, as Python does for modules, without reading."""
    own = files_under(built_in, _SUFFIXES)
    own += (path for part in ("language", "text") for path in files_under(os.path.join(PACKAGE, part), (".py",)))
    own += (os.path.join(PACKAGE, "units.py"), os.path.join(PACKAGE, "errors.py"))
    own.append(os.path.join(SCHEMAS, "rule.schema.json"))
    return "".join(map(_state, own)).encode(errors="backslashreplace")


def _state(path: str) -> str:
    try:
        status = os.stat(path)
    except OSError:
        return f"{path}\n"
    return f"{path} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}\n"


def _store(path: str, data: bytes) -> None:
    import tempfile

    folder = os.path.dirname(path)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    handle, temporary = tempfile.mkstemp(dir=folder, suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(data)
        os.replace(temporary, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(temporary)
    own = [entry.path for entry in os.scandir(folder) if _is_ours(entry.path)]
    for stale in sorted(own, key=os.path.getmtime)[:-_KEPT]:
        os.remove(stale)


def _is_ours(path: str) -> bool:
    """CODECHECK_CACHE may name a folder that holds other things. A file of ours starts with the key in its name."""
    if not path.endswith(".rules") or os.path.islink(path):
        return False
    start = _OwnFile(path).read(max(_KEY_SIZES), 0)
    return any(len(start) >= size and os.path.basename(path) == f"{start[:size].hex()}.rules" for size in _KEY_SIZES)


class _OwnFile:
    """Reads as empty unless it is this user's, and nobody else can write it: loading a pickle runs what it says.

    It stays open, so that another run may replace it or drop it meanwhile.
    """

    def __init__(self, path: str) -> None:
        self.size, self._descriptor = 0, -1
        with suppress(OSError):
            if S_ISREG(os.stat(path).st_mode):
                self._descriptor = os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))
                status = os.fstat(self._descriptor)
                # Windows has no owners to compare here; its cache folder is inside the user's own profile.
                if sys.platform == "win32" or (status.st_uid == os.geteuid() and not status.st_mode & _OTHERS_WRITE):
                    self.size = status.st_size

    def close(self, close: Callable[[int], None] = os.close) -> None:  # os itself may be gone as Python ends
        if self._descriptor >= 0:
            close(self._descriptor)
        self.size, self._descriptor = 0, -1

    __del__ = close

    def read(self, length: int, position: int) -> bytes:
        if not self.size:
            return b""
        try:
            if sys.platform == "win32":
                os.lseek(self._descriptor, position, os.SEEK_SET)
                return os.read(self._descriptor, length)
            return os.pread(self._descriptor, length, position)  # forked workers share the file's own position
        except OSError:
            return b""


def _hash(data: bytes) -> bytes:
    from hashlib import blake2b  # here, since it loads OpenSSL, and a check with no pack hashes nothing

    return blake2b(data, digest_size=16).digest()


def _contents(path: str) -> bytes:
    """Empty for what cannot be read; if it is a rule file, compiling says why."""
    try:
        status = os.stat(path)
        if S_ISREG(status.st_mode) and status.st_size <= _LARGEST_READ:
            with open(path, "rb", buffering=0) as file:
                return file.read()
    except OSError:
        pass
    return b""


def _digest(folder: str) -> bytes:
    parts = [
        os.fsencode(path[len(folder) :].replace(os.sep, "/").lstrip("/")) + _hash(_contents(path))
        for path in files_under(folder, _SUFFIXES)
    ]
    return _hash(b"\0".join(parts))
