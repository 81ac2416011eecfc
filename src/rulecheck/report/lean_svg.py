"""Matplotlib's SVG without the groups, styles and digits that take WeasyPrint most of its time."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_LONG_DECIMAL = re.compile(r"(\.\d\d)\d+")  # a hundredth of a point is kept
_POLYLINE = re.compile(r"M \S+ \S+(?: L \S+ \S+){5,300}")
_UNSEEN = 0.08  # points
_NO_TURN = re.compile(r"rotate\(-?0 [^)]*\)")
_XLINK = "{http://www.w3.org/1999/xlink}"


def lean(svg: bytes) -> bytes:
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        _simplify(element)
    root[:] = _merged(list(_ungrouped(root)))
    root.attrib |= {"xmlns": "http://www.w3.org/2000/svg", "stroke-linejoin": "round"}
    content: bytes = ElementTree.tostring(root, encoding="utf-8")
    return content


def _simplify(element: Element) -> None:
    element.tag, element.tail = element.tag.rpartition("}")[2], None
    attributes = {name.removeprefix(_XLINK): value for name, value in element.attrib.items()}
    if element.tag != "image":
        for declaration in filter(str.strip, attributes.pop("style", "").split(";")):
            name, _, value = (part.strip() for part in declaration.partition(":"))
            attributes[name] = value
    if "d" in attributes:
        attributes["d"] = _LONG_DECIMAL.sub(r"\1", " ".join(attributes["d"].split()))
        attributes["d"] = _POLYLINE.sub(_thinned, attributes["d"])
    if _NO_TURN.fullmatch(attributes.get("transform", "")):
        del attributes["transform"]
    if element.tag == "g":
        attributes.pop("id", None)
    if element.tag != "text":
        element.text = None
    element.attrib = attributes


def _thinned(polyline: re.Match[str]) -> str:
    """Leaves out the corners that lie on a line between others (Douglas and Peucker)."""
    words = polyline[0].split()
    corners = [complex(float(x), float(y)) for x, y in zip(words[1::3], words[2::3], strict=True)]
    kept, ends = [0], [len(corners) - 1]
    while ends:
        first, last = kept[-1], ends[-1]
        offsets = [_offset(c, corners[first], corners[last]) for c in corners[first + 1 : last]]
        if (furthest := max(offsets, default=0.0)) > _UNSEEN:
            ends.append(first + 1 + offsets.index(furthest))
        else:
            kept.append(ends.pop())
    return "M " + " L ".join(f"{words[3 * index + 1]} {words[3 * index + 2]}" for index in kept)


def _offset(corner: complex, start: complex, end: complex) -> float:
    along = ((corner - start) / (end - start)).real if end != start else 0.0
    return abs(corner - start - (end - start) * (0.0 if along < 0 else min(along, 1.0)))


def _ungrouped(parent: Element) -> Iterator[Element]:
    for element in parent:
        if element.tag == "g" and not element.attrib:
            yield from _ungrouped(element)
        elif element.find("style") is None:
            yield element


def _merged(elements: list[Element]) -> list[Element]:
    """Lines of one style that follow each other become one path."""
    merged: list[Element] = []
    for element in elements:
        line = element.tag == "path" and element.get("fill") == "none" and "d" in element.attrib
        if line and merged and merged[-1].attrib | {"d": ""} == element.attrib | {"d": ""}:
            merged[-1].set("d", f"{merged[-1].get('d', '')} {element.attrib['d']}")
        else:
            merged.append(element)
    return merged
