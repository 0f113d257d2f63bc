"""A firm's logo for the cover."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from swcalc.record.errors import InputError, Problem
from swcalc.textfiles import LARGEST_FILE_BYTES

_MEDIA_TYPES = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
}


@dataclass(frozen=True)
class Logo:
    content: bytes
    suffix: str

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES[self.suffix]


def read_logo(path: Path) -> Logo:
    import typst

    suffix = path.suffix.lower()
    if suffix in _MEDIA_TYPES and path.stat().st_size <= LARGEST_FILE_BYTES:
        content = path.read_bytes()
        try:
            files: Any = {"main.typ": f'#image("logo{suffix}")'.encode(), f"logo{suffix}": content}
            typst.compile(files, ignore_system_fonts=True)
        except typst.TypstError:
            pass
        else:
            return Logo(content, suffix)
    raise InputError(
        Problem("", "The logo must be a PNG, JPEG or SVG image of up to 5 MB.", (str(path),))
    )
