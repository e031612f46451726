"""Draw the part of the hierarchy that a word's rules use, coloured by translation."""

import colorsys
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import accumulate
from typing import NamedTuple

import networkx

from yakugo.concepts.hierarchy import Hierarchy
from yakugo.concepts.outline import outline

_MARGIN, _ROW, _BOX, _GAP, _PADDING, _LETTER = 24, 28, 22, 34, 9, 7.4
_NARROWEST = 640
_FONTS = "'Noto Sans CJK JP', 'Hiragino Sans', 'Yu Gothic', Helvetica, Arial, sans-serif"
# Tints of Okabe and Ito's colours, which stay apart for colour-blind readers.
_COLOURS = ("#9fd4f3", "#f5c866", "#7fd4b8", "#e6b3d1", "#f5ee8e", "#f0a27a", "#a9b4ec", "#cfcfcf")
_KEY = "Square: a concept. Round: a word. Dashed: steps left out."
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class _Box(NamedTuple):
    """Where a node is drawn: its left edge, its middle line and its width."""

    x: float
    y: float
    width: float


def draw_svg(hierarchy: Hierarchy, uses: Mapping[str, Sequence[str]], title: str) -> str:
    """Return a self-contained SVG. `uses` has the concepts and words of each translation."""
    colours = {translation: _colour(number) for number, translation in enumerate(uses)}
    chosen: dict[str, list[str]] = {}
    for translation, names in uses.items():
        for name in dict.fromkeys(names):
            chosen.setdefault(name, []).append(translation)
    forest = outline(hierarchy, chosen)
    labels = {
        node: f"{node} → {', '.join(chosen[node])}" if node in chosen else node for node in forest
    }
    lefts = _column_lefts(forest, labels)
    widest = max(map(_width, uses), default=0)
    width = max(_NARROWEST, lefts[-1], 2 * _MARGIN + max(widest, 1.5 * _width(title)))
    legend = dict(_legend(uses, width))
    key_line = max((box.y for box in legend.values()), default=_MARGIN + 12) + _ROW
    boxes = _lay_out(forest, labels, lefts, top=key_line + 1.2 * _ROW)
    height = max((box.y for box in boxes.values()), default=key_line) + _BOX / 2 + _MARGIN

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:.0f}" '
        f'height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}" '
        f'font-family="{_FONTS}" font-size="13" fill="#1a1a1a">',
        f"<title>{_text(title)}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{_MARGIN}" y="{_MARGIN + 12}" font-size="19" font-weight="bold">'
        f"{_text(title)}</text>",
        *(_node(box, name, [colours[name]], "", rounded=False) for name, box in legend.items()),
        f'<text x="{_MARGIN}" y="{key_line}" font-size="11" fill="#555">'
        f"{_KEY if boxes else 'No rule names a concept or a word.'}</text>",
    ]
    for parent, child, edge in forest.edges(data=True):
        parts.append(_edge(boxes[parent], boxes[child], edge["direct"]))
    for node, box in boxes.items():
        fills = [colours[translation] for translation in chosen.get(node, ())]
        is_word = not hierarchy.is_concept(node)
        parts.append(_node(box, labels[node], fills, hierarchy.definition(node), rounded=is_word))
    return "\n".join([*parts, "</svg>\n"])


def _column_lefts(forest: "networkx.DiGraph[str]", labels: Mapping[str, str]) -> list[float]:
    """Return where each generation starts, and last the width of the whole."""
    columns = networkx.topological_generations(forest)
    widths = (max(_width(labels[node]) for node in column) + _GAP for column in columns)
    return list(accumulate(widths, initial=_MARGIN))


def _lay_out(
    forest: "networkx.DiGraph[str]", labels: Mapping[str, str], lefts: Sequence[float], top: float
) -> dict[str, _Box]:
    """Give each leaf a row, and put each parent level with the middle of its children."""
    columns = list(networkx.topological_generations(forest))
    left = {node: lefts[depth] for depth, column in enumerate(columns) for node in column}
    boxes: dict[str, _Box] = {}
    for root in columns[0] if columns else ():
        for node in networkx.dfs_postorder_nodes(forest, root):
            if below := [boxes[child].y for child in forest.succ[node]]:
                y = (min(below) + max(below)) / 2
            else:
                y, top = top, top + _ROW
            boxes[node] = _Box(left[node], y, _width(labels[node]))
        top += _ROW / 3
    return boxes


def _legend(translations: Mapping[str, object], width: float) -> Iterator[tuple[str, _Box]]:
    x: float = _MARGIN
    y = _MARGIN + 12 + _ROW
    for translation in translations:
        if x > _MARGIN and x + _width(translation) > width - _MARGIN:
            x, y = _MARGIN, y + _ROW
        yield translation, _Box(x, y, _width(translation))
        x += _width(translation) + _PADDING


def _edge(parent: _Box, child: _Box, direct: bool) -> str:
    start, bend = parent.x + parent.width, child.x - _GAP / 2
    line = '<path d="{}" fill="none" stroke="#777"{}/>'
    dashes = "" if direct else ' stroke-dasharray="3 3"'
    return line.format(f"M{start:.1f} {parent.y:.1f}H{bend:.1f}V{child.y:.1f}", "") + line.format(
        f"M{bend:.1f} {child.y:.1f}H{child.x:.1f}", dashes
    )


def _node(box: _Box, label: str, fills: Sequence[str], hint: str, rounded: bool) -> str:
    """Draw a labelled box, in a band for each of its colours."""
    bands = []
    for number, fill in enumerate(fills or ["white"]):
        skipped = box.width * number / max(1, len(fills))
        bands.append(
            f'<rect x="{box.x + skipped:.1f}" y="{box.y - _BOX / 2:.1f}" height="{_BOX}" '
            f'width="{box.width - skipped:.1f}" rx="{_BOX // 2 if rounded else 2}" fill="{fill}"'
            + (' stroke="#999"/>' if not fills else "/>")
        )
    hover = f"<title>{_text(hint)}</title>" if hint else ""
    text = f'<text x="{box.x + box.width / 2:.1f}" y="{box.y + 4.5:.1f}" text-anchor="middle">'
    return f"<g>{hover}{''.join(bands)}{text}{_text(label)}</text></g>"


def _colour(number: int) -> str:
    if number < len(_COLOURS):
        return _COLOURS[number]
    channels = colorsys.hls_to_rgb(number * 0.618 % 1, 0.86 - number % 3 * 0.07, 0.6)
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)


def _width(label: str) -> float:
    """Estimate a box's width: the viewer's font is not known."""
    letters = sum(1.8 if unicodedata.east_asian_width(c) in "WFA" else 1 for c in label)
    return letters * _LETTER + 2 * _PADDING


def _text(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))
