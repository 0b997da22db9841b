"""The files in some uploads and in the zips among them, one at a time and within the limits."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from io import BytesIO
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from circulator.core import UnreadableFileError, say
from circulator.core.faults import TooLargeError
from circulator.files.compression import inflate
from circulator.files.media import GZIP_SIGNATURE, MEGABYTE, ZIP_SIGNATURE, is_workbook

MAX_FILES = 20_000
MAX_BYTES = 1024 * MEGABYTE
MAX_INFLATED_BYTES = 3072 * MEGABYTE
MAX_FILE_BYTES = 10 * MEGABYTE

_MOST_NESTED = 2
# zipfile holds a whole directory in memory, at ten times its size.
_LARGEST_DIRECTORY = 8 * MEGABYTE
_SYSTEM_FILES = (".ds_store", "thumbs.db", "desktop.ini")
_EMPTY_ZIP = b"PK\x05\x06"
# Flags of a zip's member.
_ENCRYPTED = 0x1
_UTF8_NAME = 0x800
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, NotImplementedError, OverflowError)

# A file is its name, with its content or the reason why that cannot be had.
File = tuple[str, bytes | UnreadableFileError]


class Unpacker:
    """The unpacking of one batch, with its counts. `limited` is false for files on the caller's own disk."""

    def __init__(self, limited: bool = True) -> None:
        self.files = 0
        self.passed_over = 0
        self._inflated = 0
        self._listed = 0
        self.limited = limited

    def unpack(self, uploads: Iterable[tuple[str, IO[bytes]]]) -> Iterator[File]:
        for name, upload in uploads:
            self._count(files=1)
            if is_system_file(name):
                self.passed_over += 1
                continue
            for file in self._files(name, upload, depth=0):
                self.files += 1
                yield file

    def _count(self, files: int = 0, inflated: int = 0) -> None:
        self._listed += files
        self._inflated += inflated
        if self.limited and self._listed > MAX_FILES:
            raise TooLargeError("too_many_files", say("A batch holds at most {} files. Split it.", MAX_FILES))
        if self.limited and self._inflated > MAX_INFLATED_BYTES:
            detail = say("Once inflated, a batch holds at most {} MB. Split it.", MAX_INFLATED_BYTES // MEGABYTE)
            raise TooLargeError("body_too_large", detail)

    def _files(self, name: str, file: IO[bytes], depth: int) -> Iterator[File]:
        start = file.read(100)
        is_an_archive = start.startswith((ZIP_SIGNATURE, _EMPTY_ZIP)) and not is_workbook(start)
        if not is_an_archive:
            yield name, self._content(start + file.read(MAX_FILE_BYTES + 1 - len(start)))
        elif depth > _MOST_NESTED:
            yield name, UnreadableFileError("unsupported_format", say("Zips are nested too deeply."))
        else:
            yield from self._members(name, file, depth)

    def _content(self, content: bytes) -> bytes | UnreadableFileError:
        if len(content) > MAX_FILE_BYTES:
            return _too_large()
        if not content.startswith(GZIP_SIGNATURE):
            return content
        plain = BytesIO()
        try:
            inflate(BytesIO(content), plain, MAX_FILE_BYTES)
        except UnreadableFileError as error:
            return error
        finally:
            self._count(inflated=plain.tell())
        return plain.getvalue()

    def _members(self, name: str, file: IO[bytes], depth: int) -> Iterator[File]:
        try:
            archive = zipfile.ZipFile(_ShortReads(file) if self.limited else file)
        except TooLargeError:
            raise
        except (*_DAMAGE, OSError):
            yield name, UnreadableFileError("invalid_zip", say("The zip is damaged or cut short."))
            return
        members = [member for member in archive.infolist() if not member.filename.endswith(("/", "\\"))]
        wanted = [member for member in members if not is_system_file(member.filename)]
        self.passed_over += len(members) - len(wanted)
        # A member never gives more than it declares, so a refusal comes before any work.
        self._count(files=len(wanted) - 1, inflated=sum(member.file_size for member in wanted))
        if not wanted:
            yield name, UnreadableFileError("invalid_zip", say("The zip holds no file."))
        for member in wanted:
            path = f"{name}/{_name_of(member)}" if name else _name_of(member)
            with SpooledTemporaryFile(MAX_FILE_BYTES) as copy:
                if error := _extract(archive, member, copy):
                    yield path, error
                else:
                    yield from self._files(path, copy, depth + 1)


class _ShortReads:
    """A file that refuses the one long read with which zipfile would take in a huge directory."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def read(self, size: int = -1) -> bytes:
        if size > _LARGEST_DIRECTORY:
            raise TooLargeError("too_many_files", say("A batch holds at most {} files. Split it.", MAX_FILES))
        return self._file.read(size)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._file, name)


def _extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo, copy: IO[bytes]) -> UnreadableFileError | None:
    if member.file_size > MAX_FILE_BYTES and not member.filename.lower().endswith(".zip"):
        return _too_large()
    # zipfile would inflate the other methods with no bound on memory.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & _ENCRYPTED:
        return UnreadableFileError(
            "invalid_zip", say("It has a password, or is not packed with deflate. Zip it again.")
        )
    try:
        with archive.open(member) as source:
            while part := source.read(MEGABYTE):
                copy.write(part)
    except _DAMAGE:
        return UnreadableFileError("invalid_zip", say("The zip is damaged or cut short."))
    copy.seek(0)
    return None


def _too_large() -> TooLargeError:
    return TooLargeError("file_too_large", say("The file is over the limit of {} MB.", MAX_FILE_BYTES // MEGABYTE))


def is_system_file(path: str) -> bool:
    """Tell whether an operating system added this file.

    macOS puts a ._ file beside each file, or in a folder __MACOSX.
    """
    name = path.replace("\\", "/").rpartition("/")[2].lower()
    return name in _SYSTEM_FILES or name.startswith("._")


def _name_of(member: zipfile.ZipInfo) -> str:
    """Decode a member's name. Without the UTF-8 flag, macOS still writes UTF-8, and French Windows code page 850."""
    if member.flag_bits & _UTF8_NAME:
        return member.filename[:1000]
    written = member.filename.encode("cp437", "replace")[:1000]
    with suppress(UnicodeDecodeError):
        return written.decode()
    return written.decode("cp850")
