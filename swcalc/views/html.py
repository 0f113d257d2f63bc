"""Small pieces of HTML that survive in a notebook that is not trusted.

JupyterLab strips `<style>` and inline SVG from such a notebook, so styles are inline and pictures
are data addresses. There are no line breaks, which Markdown would read as the end of the HTML.
"""

import base64
import html
import re
from collections.abc import Iterable, Sequence

INK, GREY, RULE, HIGHLIGHT = "#1a1a1a", "#5c6670", "#d9dde1", "#ffe9a8"
# Text and background.
PASSING, FAILING, CAUTION = ("#14602f", "#e7f4ea"), ("#a4161a", "#fdeaea"), ("#6b4a00", "#fff6dd")
SMALL = f"font-size:11px;color:{GREY}"
_CELL = f"padding:3px 8px;border-bottom:1px solid {RULE};white-space:normal;max-width:none"


def text(value: str) -> str:
    """A user's text stays text: no tag, no Markdown, and no TeX.

    MathJax reads the finished page, where only an element boundary stops it pairing two `$`.
    """
    escaped = html.escape(value, quote=False)
    escaped = re.sub(r"[$\\]", lambda found: f"<span>&#{ord(found[0])};</span>", escaped)
    return re.sub(r"[`@~\r\n]", lambda found: f"&#{ord(found[0])};", escaped)


def tag(name: str, content: str, style: str = "", **attributes: object) -> str:
    named = {**attributes, "style": style}
    written = "".join(f' {key}="{html.escape(str(v))}"' for key, v in named.items() if v)
    return f"<{name}{written}>{content}</{name}>"


def paper(*parts: str) -> str:
    """Dark on white in any theme, as it prints."""
    style = f"color:{INK};background-color:#fff;font-size:13px;line-height:1.45;max-width:980px"
    return tag("div", "".join(parts), f"{style};padding:2px 6px;overflow-x:auto")


def heading(title: str, size_px: int = 14) -> str:
    return tag("div", text(title), f"font-weight:bold;font-size:{size_px}px;margin:10px 0 3px 0")


def panel(content: str, colors: tuple[str, str]) -> str:
    ink, ground = colors
    style = f"color:{ink};background-color:{ground};border-left:5px solid {ink}"
    return tag("div", content, f"{style};padding:6px 10px;margin:6px 0")


def bullets(lines: Iterable[str]) -> str:
    items = "".join(tag("li", text(line)) for line in lines)
    return tag("ul", items, "margin:2px 0;padding-left:22px")


def cell(content: str, style: str = "", align: str = "left", **attributes: object) -> str:
    return tag("td", content, f"{_CELL};text-align:{align};{style}".rstrip(";"), **attributes)


def head_cell(title: str, align: str = "left", **attributes: object) -> str:
    style = f"{_CELL};text-align:{align};font-weight:bold;{SMALL}"
    return tag("th", text(title), style, **attributes)


def row(cells: Iterable[str], ground: str = "#fff") -> str:
    return tag("tr", "".join(cells), f"background-color:{ground}")


def table(rows: Sequence[str], style: str = "width:100%") -> str:
    base = f"border-collapse:collapse;table-layout:auto;margin:2px 0;font-size:13px;color:{INK}"
    return tag("table", "".join(rows), f"{base};{style}")


def folding(title: str, content: str, *, is_open: bool = False) -> str:
    summary = tag("summary", text(title), "font-weight:bold;cursor:pointer;margin:6px 0 2px 0")
    return tag("details", summary + content, open="open" if is_open else "")


def image(data: bytes, media_type: str, description: str, width_px: int) -> str:
    source = f"data:{media_type};base64,{base64.b64encode(data).decode()}"
    size = f'width="{width_px}" style="max-width:100%;height:auto;margin:4px 0"'
    return f'<img alt="{html.escape(description)}" {size} src="{source}">'
