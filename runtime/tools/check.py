#!/usr/bin/env python3
"""Checks Crease's proofs of chaos in piecewise-linear maps, without Crease.

It takes a file of certificates (chaos-certificate/1, or chaos-polytopes/1 of
the kind affine) or a folder that holds a covering of them. It decides the five
conditions, and that the pieces hold the map's formulas at the stated parameters.

Exit status: 0 valid; 1 invalid; 2 bad input, or a kind of proof that is beyond
this program; 3 a failure; 130 interrupted.
"""

# This needs Python 3.9 or later, and nothing else. All arithmetic is in integers
# and fractions. The parts follow the pages in docs/reference:
#
#   1. Reading                       certificates.md, "Format" and "Limits"
#   2. Polygons
#   3. Certificates in the plane     certificates.md, "Conditions"
#   4. Polytopes and matrices
#   5. Certificates of polytopes     polytopes.md, "Conditions"
#   6. The language of formulas      formulas.md
#   7. Intervals
#   8. Coefficients over a box
#   9. The family                    "The family" on both pages
#  10. Files and coverings           coverings.md, "Checking"
#  11. The report

from __future__ import annotations

import argparse
import decimal
import hashlib
import io
import json
import math
import os
import re
import sys
import textwrap
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, cmp_to_key, lru_cache, reduce
from itertools import accumulate, combinations, compress, count, islice, product
from operator import mul
from pathlib import Path
from typing import NoReturn, Optional, TypeVar, Union

if sys.version_info < (3, 9):
    print("check.py: this needs Python 3.9 or later", file=sys.stderr)
    sys.exit(3)

T = TypeVar("T")
Number = TypeVar("Number", int, Fraction)
Exact = Union[int, Fraction]
Numbers = tuple[Fraction, ...]
Matrix = list[Numbers]
Range = tuple[Fraction, Fraction]
Box = dict[str, Range]

ZERO, HALF, ONE = Fraction(0), Fraction(1, 2), Fraction(1)


class Invalid(Exception):
    """The proof is wrong: status 1."""

    def __init__(self, why: str, condition: int = 0, cell: Optional[int] = None):
        super().__init__(why)
        self.condition, self.cell = condition, cell


class BadInput(Exception):
    """The text does not fit its format, or is past a limit: status 2."""


class Beyond(Exception):
    """The proof may be right or wrong, but this program cannot tell: status 2."""

    def __init__(self, what: str, advice: str = ""):
        super().__init__(what)
        self.advice = advice


def require(
    holds: object, why: str, condition: int = 0, cell: Optional[int] = None
) -> None:
    if not holds:
        raise Invalid(why, condition, cell)


def sign(number: Exact) -> int:
    return (number > 0) - (number < 0)


# ======================================================================================
# 1. Reading
# ======================================================================================

MAX_LENGTH = 64_000_000
MAX_NESTING = 64
MAX_NAME = 1_000
MAX_NUMBER = 10_000  # its characters, and the size of its exponent
MAX_DIGITS = 100_000_000
MAX_VARIABLES = 16

DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"?'


def parse_number(text: str, max_exponent: int = MAX_NUMBER) -> Fraction:
    """The exact value of a decimal, or of a quotient of two."""
    if len(text) > MAX_NUMBER:
        raise BadInput(f"a number has more than {MAX_NUMBER:,} characters")
    text = text.replace("\N{MINUS SIGN}", "-")
    if not re.fullmatch(f"[+-]?{DECIMAL}(/[+-]?{DECIMAL})?", text):
        raise BadInput(f"{text[:40]!r} is not a number such as -0.7, 1e-3 or 27/20")
    if any(exponent > max_exponent for exponent in exponents(text)):
        raise BadInput(f"a number has an exponent beyond {max_exponent:,}")
    top, _, bottom = text.partition("/")
    if bottom and not Fraction(bottom):
        raise BadInput("a denominator is zero")
    return Fraction(top) / Fraction(bottom) if bottom else Fraction(top)


def exponents(number: str) -> list[int]:
    return [int(digits) for digits in re.findall("[eE][+-]?([0-9]+)", number)]


def read_bytes(path: Path) -> bytes:
    if not path.is_file():
        raise BadInput(f"there is no file {path.name}")
    return path.read_bytes()


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16 or UTF-32."""
    try:
        return data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        raise BadInput("the file is not text in UTF-8, UTF-16 or UTF-32") from None


def parse_json(text: str, numbers_as_text: bool = False) -> Entry:
    """Strict JSON: Python's own, less repeated keys, NaN and Infinity."""

    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        if len(dict(pairs)) < len(pairs):
            raise BadInput("a key is repeated")
        return dict(pairs)

    def refuse(word: str) -> NoReturn:
        raise BadInput(f"{word} is not JSON")

    def integer(digits: str) -> object:
        return int(digits) if len(digits) < 20 and not numbers_as_text else real(digits)

    def real(digits: str) -> object:  # Only a map file has a use for one.
        return digits if numbers_as_text else NotImplemented

    if len(text) > MAX_LENGTH:
        raise BadInput(f"the text has more than {MAX_LENGTH:,} characters")
    brackets = re.findall(r"[][{}]", re.sub(STRING, "", text))
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in brackets)
    if any(depth > MAX_NESTING for depth in depths):
        raise BadInput(f"the text is nested more than {MAX_NESTING} levels deep")
    try:
        value = json.loads(
            text,
            object_pairs_hook=unique,
            parse_constant=refuse,
            parse_int=integer,
            parse_float=real,
        )
    except json.JSONDecodeError as error:
        raise BadInput(f"not JSON: {error}") from None
    return Entry(value, "", [0])


def json_lines(text: str) -> list[tuple[int, str]]:
    """The JSON texts in a file, each with the number of its first line."""
    lines = list(enumerate(re.split("\r\n|\r|\n", text), 1))
    lines = [(number, line) for number, line in lines if line.strip(" \t")]
    if len(lines) > 1:
        try:
            parse_json(lines[0][1])
        except BadInput:
            return [(lines[0][0], text)]
    return lines


@dataclass
class Entry:
    """A JSON value, and where it is. A method refuses a value of the wrong type."""

    value: object
    place: str
    digits: list[int]  # one running total, shared by all the entries of a text

    def refuse(self, why: str) -> NoReturn:
        raise BadInput(f"{self.place}: {why}" if self.place else why)

    def charge(self, digits: int) -> None:
        self.digits[0] += 16 + digits + digits * digits // 400
        if self.digits[0] > MAX_DIGITS:
            self.refuse(f"the numbers have more than {MAX_DIGITS:,} digits in all")

    def members(self) -> dict[str, Entry]:
        if not isinstance(self.value, dict):
            self.refuse("expected an object")
        prefix = self.place + "." if self.place else ""
        return {k: Entry(v, prefix + k, self.digits) for k, v in self.value.items()}

    def __contains__(self, key: str) -> bool:
        return key in self.members()

    def __getitem__(self, key: str) -> Entry:
        return self.members().get(key) or self.refuse(f'"{key}" is missing')

    def get(self, key: str, if_absent: object) -> Entry:
        return self.members().get(key) or Entry(if_absent, key, self.digits)

    def items(self, least: int = 0, most: int = MAX_LENGTH) -> list[Entry]:
        if not isinstance(self.value, list):
            self.refuse("expected a list")
        if not least <= len(self.value) <= most:
            bound = f"least {least}" if len(self.value) < least else f"most {most}"
            self.refuse(f"expected at {bound} items, but there are {len(self.value)}")
        items = enumerate(self.value)
        return [Entry(v, f"{self.place}[{i}]", self.digits) for i, v in items]

    def text(self, longest: int = MAX_NAME) -> str:
        if not isinstance(self.value, str) or len(self.value) > longest:
            self.refuse(f"expected a string of at most {longest:,} characters")
        return self.value

    def integer(self, least: int = 0, most: int = 2**31 - 1) -> int:
        if type(self.value) is not int or not least <= self.value <= most:
            self.refuse(f"expected a whole number from {least} to {most}")
        self.charge(0)
        return self.value

    def index(self, length: int) -> int:
        return self.integer(0, length - 1)

    def number(self) -> Fraction:
        text = self.text(MAX_NUMBER)
        try:
            number = parse_number(text)
        except BadInput as error:
            self.refuse(str(error))
        self.charge(len(text) + sum(exponents(text)))
        return number

    def numbers(self, length: int) -> Numbers:
        return tuple(item.number() for item in self.items(length, length))

    def rows(self, width: int, least: int = 0, most: int = MAX_LENGTH) -> Matrix:
        return [item.numbers(width) for item in self.items(least, most)]

    def range(self) -> Range:
        low, high = self.numbers(2)
        if low > high:
            self.refuse("the range is reversed")
        return low, high


# ======================================================================================
# 2. Polygons
# ======================================================================================

# The point (x/w, y/w) is the integers (x, y, w), with w > 0 and no common factor. An
# inequality a x + b y + c >= 0 is the integers (a, b, c), so it holds at a point if
# their dot product is not negative. The same goes for more variables.
Vector = tuple[int, ...]

# A convex set is its corners, anticlockwise. It has area if there are three or more.
Polygon = list[Vector]


def dot(u: Iterable[int], v: Iterable[int]) -> int:
    total: int = sum(map(mul, u, v))
    return total


def reduced(vector: Sequence[int]) -> Vector:
    factor = math.gcd(*vector) or 1
    return tuple([entry // factor for entry in vector])


def integers(numbers: Sequence[Exact]) -> Vector:
    """The least positive multiple of the numbers that is whole."""
    factor = math.lcm(*(number.denominator for number in numbers))
    return reduced([n.numerator * (factor // n.denominator) for n in numbers])


def largest(entries: Iterable[Number]) -> Number:
    return max(max(entry, -entry) for entry in entries)


def negated(vector: Vector) -> Vector:
    return tuple([-entry for entry in vector])


def combine(a: int, u: Vector, b: int, v: Vector) -> Vector:
    """A positive multiple of a u - b v."""
    return reduced([a * p - b * q for p, q in zip(u, v)])


def point(coordinates: Sequence[Exact]) -> Vector:
    return integers([*coordinates, 1])


def left_of(p: Vector, q: Vector) -> Vector:
    """The inequality that holds on the left of the line from p to q."""
    (x, y, w), (X, Y, W) = p, q
    return y * W - w * Y, w * X - x * W, x * Y - y * X


def edges(polygon: Polygon) -> list[Vector]:
    """The inequalities of a polygon that has area."""
    return [left_of(polygon[i - 1], polygon[i]) for i in range(len(polygon))]


def has_area(polygon: Polygon) -> bool:
    return len(polygon) > 2


def inside(points: Iterable[Vector], rows: Sequence[Vector], strictly: bool) -> bool:
    least = 1 if strictly else 0
    return all(dot(row, p) >= least for p in points for row in rows)


def clip(polygon: Polygon, rows: Iterable[Vector]) -> Polygon:
    """The part of a convex set where all the inequalities hold."""
    for row in rows:
        values = [dot(row, p) for p in polygon]
        if not values or max(values) < 0:
            return []
        if min(values) < 0:
            kept = []
            for i, (q, now) in enumerate(zip(polygon, values)):
                p, before = polygon[i - 1], values[i - 1]
                if before < 0 < now or now < 0 < before:
                    kept.append(combine(abs(now), p, -abs(before), q))
                if now >= 0:
                    kept.append(q)
            polygon = list(dict.fromkeys(kept))
    return polygon


def hull(points: Iterable[Vector]) -> Polygon:
    """The convex hull: its lower chain from left to right, and then its upper."""

    def compare(p: Vector, q: Vector) -> int:
        return p[0] * q[2] - q[0] * p[2] or p[1] * q[2] - q[1] * p[2]

    def chain(ordered: Iterable[Vector]) -> Polygon:
        kept: Polygon = []
        for p in ordered:
            while len(kept) > 1 and dot(left_of(kept[-2], kept[-1]), p) <= 0:
                kept.pop()
            kept.append(p)
        return kept[:-1]

    ordered = sorted(set(points), key=cmp_to_key(compare))
    return ordered if len(ordered) < 3 else chain(ordered) + chain(reversed(ordered))


def extent(points: Iterable[Vector], axis: int) -> Range:
    values = [Fraction(p[axis], p[2]) for p in points]
    return min(values), max(values)


def rectangle(xs: Range, ys: Range) -> Polygon:
    return hull(point(corner) for corner in product(xs, ys))


def widened(interval: Range, margin: Exact) -> Range:
    return interval[0] - margin, interval[1] + margin


def length(interval: Range) -> Fraction:
    return interval[1] - interval[0]


def middle(interval: Range) -> Fraction:
    return (interval[0] + interval[1]) / 2


def subsets(
    whole: T, members: Sequence[int], restrict: Callable[[T, int], Optional[T]]
) -> Iterator[tuple[list[int], T]]:
    """Each subset of the members, with the part of `whole` that they all leave.

    `restrict` gives None or [] where nothing is left, and such subsets are skipped.
    """
    yield [], whole
    for i, member in enumerate(members, 1):
        part = restrict(whole, member)
        if part:
            for others, rest in subsets(part, members[i:], restrict):
                yield [member, *others], rest


# ======================================================================================
# 3. Certificates in the plane
# ======================================================================================

# Each of the last two tests of condition 5 gives up, which proves nothing, after
# handling this many vertices.
ALLOWANCE, ALLOWANCE_PER_CELL = 2_000_000, 2_000
LEAST_CREDIT = Fraction(1, 10**9)
LOOK_AHEAD = 12


class Piece:
    def __init__(self, entry: Entry):
        entry["name"].text()
        self.domain = [integers(row) for row in entry["domain"].rows(3)]
        self.maps = entry["maps"].rows(6, least=1)
        self.linear_parts = {(a, b, c, d) for a, b, _, c, d, _ in self.maps}
        self.whole_maps = {integers([*numbers, 1]) for numbers in self.maps}

    def values(self, p: Vector) -> set[Vector]:
        """Where the maps take a point."""
        x, y, w = p
        return {
            reduced((a * x + b * y + e * w, c * x + d * y + f * w, divisor * w))
            for a, b, e, c, d, f, divisor in self.whole_maps
        }

    def image(self, polygon: Polygon) -> Polygon:
        return hull(q for p in polygon for q in self.values(p))

    def derivatives(self, vectors: Matrix) -> list[Range]:
        """Where the linear parts take some vectors."""
        return [
            (a * x + b * y, c * x + d * y)
            for a, b, c, d in self.linear_parts
            for x, y in vectors
        ]

    @cached_property
    def least_determinant(self) -> Fraction:
        """The least size of a mixed determinant, or 0 unless they share a sign."""
        pairs = product(self.linear_parts, repeat=2)
        mixed = [
            (a * D + A * d - b * C - B * c) / 2 for (a, b, c, d), (A, B, C, D) in pairs
        ]
        return max(min(mixed), -max(mixed), ZERO)


class Cell:
    def __init__(self, entry: Entry, pieces: list[Piece], cells: int, growth: str):
        self.piece = pieces[entry["piece"].index(len(pieces))]
        self.polygon = [point(vertex) for vertex in entry["polygon"].rows(2)]
        self.next = [
            None if item.value is None else item.index(cells)
            for item in entry["next"].items(len(pieces), len(pieces))
        ]
        self.rays = entry["rays"].rows(2, 2, 2) if growth == "cone" else []
        self.weight = entry["weight"].number() if growth == "area" else ONE
        self.body: Polygon = []  # from condition 1
        self.image: Polygon = []  # from condition 1
        self.ends: list[int] = []  # of its edges, from condition 3
        self.gains: dict[int, Fraction] = {}  # by their ends, from condition 4

    def in_rays(self, vector: Sequence[Exact]) -> Range:
        """The alpha and beta with vector = alpha u + beta v."""
        (x, y), ((ux, uy), (vx, vy)) = vector, self.rays
        determinant = ux * vy - uy * vx
        return (x * vy - y * vx) / determinant, (ux * y - uy * x) / determinant


class GivenUp(Exception):
    """A test of condition 5 has used its allowance."""


class Planar:
    """A certificate in the format chaos-certificate/1."""

    expanding = 1

    def __init__(self, entry: Entry):
        self.within = [integers(r) for r in entry.get("within", []).rows(3, most=16)]
        self.pieces = [Piece(item) for item in entry["pieces"].items()]
        self.growth = entry["growth"].text()
        if self.growth not in ("cone", "area"):
            entry["growth"].refuse('expected "cone" or "area"')
        self.rate = entry["rate"].number()
        cells = entry["cells"].items()
        self.cells = [Cell(c, self.pieces, len(cells), self.growth) for c in cells]
        self.allowance = 0

    def check(self) -> None:
        self.condition_1_cells()
        self.condition_2_cover()
        self.condition_3_trap()
        self.condition_4_growth()

    def condition_1_cells(self) -> None:
        require(self.cells, "there is no cell", 1)
        for i, cell in enumerate(self.cells):
            # It turns strictly left and winds once just if it is its own hull.
            corners = hull(cell.polygon)
            require(has_area(corners), "the polygon has no area", 1, i)
            first = cell.polygon.index(corners[0])
            convex = corners == cell.polygon[first:] + cell.polygon[:first]
            require(convex, "the polygon is not convex and anticlockwise", 1, i)
            cell.body = clip(cell.polygon, cell.piece.domain)
            require(has_area(cell.body), "the body has no area", 1, i)
            cell.image = cell.piece.image(cell.body)

    @cached_property
    def extents(self) -> tuple[Range, Range]:
        """The rectangle about all the images."""
        points = [p for cell in self.cells for p in cell.image]
        return extent(points, 0), extent(points, 1)

    def condition_2_cover(self) -> None:
        require(self.has_square(), "no square about the images is in the domains", 2)
        for i, cell in enumerate(self.cells):
            within = inside(cell.image, self.within, strictly=True)
            require(within, 'the image is not strictly inside "within"', 2, i)

    def has_square(self) -> bool:
        # Take the squares that are just as long as the images' rectangle, and hold it.
        # They slide in a strip. One that touches no gap can be enlarged a little.
        xs, ys = self.extents
        side = max(length(xs), length(ys))
        gaps = [rectangle(widened(xs, side + 1), widened(ys, side + 1))]
        for piece in self.pieces:
            gaps = [part for gap in gaps for part in self.without(gap, piece.domain)]
        axis = 1 if length(xs) == side else 0
        low, high = self.extents[axis]
        strip = rectangle(
            widened(xs, (1 - axis) * (side + 1)), widened(ys, axis * (side + 1))
        )
        touched = [clip(strip, edges(gap)) for gap in gaps]
        blocked = [extent(part, axis) for part in touched if part]
        if any(start <= high and low <= end for start, end in blocked):
            return False
        floor = max((end for _, end in blocked if end < low), default=low - side - 1)
        roof = min((start for start, _ in blocked if start > high), default=high + side)
        return roof - floor > side

    @staticmethod
    def without(polygon: Polygon, domain: list[Vector]) -> Iterator[Polygon]:
        """Polygons with area that make up the closure of what a domain leaves."""
        if not has_area(clip(polygon, domain)):
            yield polygon
            return
        for row in domain:
            if not inside(polygon, [row], strictly=False):
                yield clip(polygon, [negated(row)])
                polygon = clip(polygon, [row])

    def condition_3_trap(self) -> None:
        for i, cell in enumerate(self.cells):
            for t, (piece, j) in enumerate(zip(self.pieces, cell.next)):
                shared = clip(cell.image, piece.domain)
                if not shared:
                    continue
                if j is None or self.cells[j].piece is not piece:
                    raise Invalid(f"next[{t}] is not a cell of piece {t}", 3, i)
                trapped = inside(shared, edges(self.cells[j].polygon), strictly=True)
                require(trapped, f"the image is not strictly inside cell {j}", 3, i)
                cell.ends.append(j)

    def condition_4_growth(self) -> None:
        require(self.rate > 1, "the rate is not above 1", 4)
        cone = self.growth == "cone"
        for i, cell in enumerate(self.cells):
            require(cell.weight > 0, "the weight is not positive", 4, i)
        for i, cell in enumerate(self.cells):
            for j in cell.ends:
                cell.gains[j] = self.cone_gain(i, j) if cone else self.area_gain(i, j)
                grows = cell.gains[j] >= (self.rate if cone else self.rate**2)
                require(grows, f"the edge to cell {j} gains less than the rate", 4, i)

    def cone_gain(self, i: int, j: int) -> Fraction:
        start, end = self.cells[i], self.cells[j]
        (ux, uy), (vx, vy) = end.rays
        require(ux * vy != uy * vx, "the rays are not independent", 4, j)
        pairs = [end.in_rays(image) for image in start.piece.derivatives(start.rays)]
        signs = {sign(number) for pair in pairs for number in pair}
        require(signs in ({1}, {-1}), f"the cone leaves that of cell {j}", 4, i)
        return min(abs(alpha + beta) for alpha, beta in pairs)

    def area_gain(self, i: int, j: int) -> Fraction:
        start, end = self.cells[i], self.cells[j]
        return start.piece.least_determinant * end.weight / start.weight

    def condition_5_spreading(self) -> bool:
        if self.continuous() and (self.no_fold() or self.one_coordinate()):
            return True
        # Where the last test applies at all, it is as a rule the quicker.
        for test in self.every_cut_costs_less_than_1, self.every_cut_is_repaid:
            self.allowance = ALLOWANCE + ALLOWANCE_PER_CELL * len(self.cells)
            with suppress(GivenUp):
                if test():
                    return True
        return False

    # The first two tests.

    @cached_property
    def frame(self) -> Polygon:
        xs, ys = self.extents
        return rectangle(
            widened(xs, (length(xs) or length(ys)) / 1024),
            widened(ys, (length(ys) or length(xs)) / 1024),
        )

    @cached_property
    def parts(self) -> dict[Piece, Polygon]:
        """The pieces that meet the frame, each with its part of it."""
        parts = {piece: clip(self.frame, piece.domain) for piece in self.pieces}
        return {piece: part for piece, part in parts.items() if part}

    def neighbours(self) -> Iterator[tuple[Piece, Piece, Polygon]]:
        for one, other in combinations(self.parts, 2):
            shared = clip(self.parts[one], other.domain)
            if shared:
                yield one, other, shared

    def continuous(self) -> bool:
        return all(
            len(one.values(p) | other.values(p)) == 1
            for one, other, shared in self.neighbours()
            for p in shared
        )

    def no_fold(self) -> bool:
        images = {piece: piece.image(part) for piece, part in self.parts.items()}
        return not any(
            has_area(images[one]) and has_area(clip(images[other], edges(images[one])))
            for one, other, _ in self.neighbours()
        )

    def one_coordinate(self) -> bool:
        normals = {
            max(reduced(row[:2]), negated(reduced(row[:2])))
            for piece in self.parts
            for row in piece.domain
            if not inside(self.frame, [row], strictly=False)
        }
        return len(normals) <= 1 and all(
            a * x + b * y == 0
            for a, b in normals
            for piece in self.parts
            for x, y in piece.derivatives([(Fraction(-b), Fraction(a))])
        )

    # The last two tests.

    def spend(self, polygon: Polygon, times: int) -> None:
        """Counts work on each vertex, where long numbers count more."""
        for p in polygon:
            self.allowance -= times * (1 + (p[2].bit_length() // 512) ** 2)
        if self.allowance < 0:
            raise GivenUp

    def step(self, i: int, polygon: Polygon) -> Polygon:
        self.spend(polygon, len(self.cells[i].piece.maps))
        return self.cells[i].piece.image(polygon)

    def in_domain(self, polygon: Polygon, j: int) -> Polygon:
        self.spend(polygon, 1)
        return clip(polygon, self.cells[j].piece.domain)

    def every_cut_is_repaid(self) -> bool:
        branches = [(ONE, i, cell.body) for i, cell in enumerate(self.cells)]
        while branches:
            credit, i, polygon = branches.pop()
            if credit < LEAST_CREDIT:
                return False
            cell, image = self.cells[i], self.step(i, polygon)
            new = [
                (rounded(credit * cell.gains[j] / len(ends), 64), j, part)
                for ends, part in subsets(image, cell.ends, self.in_domain)
                for j in ends
                if credit * cell.gains[j] <= len(ends)
            ]
            branches += sorted(new, reverse=True)  # The poorest is followed first.
        return True

    def has_size(self, polygon: Polygon, j: int) -> bool:
        if len(polygon) == 2 and self.growth == "cone":
            a, b, _ = left_of(*polygon)
            alpha, beta = self.cells[j].in_rays((-b, a))
            return alpha * beta >= 0
        return has_area(polygon)

    def every_cut_costs_less_than_1(self) -> bool:
        ends_on_a_border = any(
            not self.has_size(self.in_domain(cell.image, j), j)
            for cell in self.cells
            for j in cell.ends
        )
        # Looking further ahead never raises a cost, so each cell may have its own n.
        return ends_on_a_border and all(
            any(
                self.cost(i, cell.image, cell.image, n) < 1
                for n in range(1, LOOK_AHEAD + 1)
            )
            for i, cell in enumerate(self.cells)
        )

    def cost(self, i: int, S: Polygon, H: Polygon, n: int) -> Fraction:
        """The least of 1 and the cost of a state's dearest cut, n steps ahead."""
        if n == 0:
            return ONE
        cell, dearest = self.cells[i], ZERO
        parts = {j: self.in_domain(H, j) for j in cell.ends}
        images = {
            j: self.step(j, parts[j]) for j in parts if self.has_size(parts[j], j)
        }
        for cut, shared in subsets(S, list(images), self.in_domain):
            if sum(1 / cell.gains[j] for j in cut) > dearest:  # It costs no more.
                terms = (
                    self.cost(j, self.step(j, shared), images[j], n - 1) / cell.gains[j]
                    for j in cut
                )
                dearest = max(dearest, sum(terms, ZERO))
                if dearest >= 1:
                    return ONE
        return dearest


# ======================================================================================
# 4. Polytopes and matrices
# ======================================================================================


class Polytope:
    """The part of the cube [-1, 1]^n where some inequalities hold."""

    def __init__(self, n: int, rows: Iterable[Vector]):
        self.n = n
        self.rows = list(dict.fromkeys([*cube(n), *rows]))

    def cut(self, rows: Iterable[Vector]) -> Polytope:
        return Polytope(self.n, [*self.rows, *rows])

    def is_empty(self) -> bool:
        negative = (*[1] * self.n, -self.n - 1)  # all over the cube
        return self.least_sign(negative) > 0

    def inside(self, rows: Iterable[Vector], strictly: bool) -> bool:
        least = 1 if strictly else 0
        return all(self.least_sign(row) >= least for row in rows)

    @cached_property
    def sizes(self) -> list[int]:
        return [largest(row[:-1]) or 1 for row in self.rows]

    def least_sign(self, function: Vector) -> int:
        """The sign of an affine function's least value here, or 1 if nothing is here.

        This is the dual simplex method. It keeps a cone, bounded by n of the rows, that
        holds the polytope and along whose rays the function does not fall. So the value
        at the apex is a lower bound, and is the least value if the apex meets all rows.
        """
        n = self.n
        signs = [1 if entry >= 0 else -1 for entry in function[:n]]
        apex = (*negated(tuple(signs)), 1)
        rays = [tuple(signs[k] * (i == k) for i in range(n + 1)) for k in range(n)]
        bounding = [2 * k + (signs[k] < 0) for k in range(n)]  # the row each ray leaves
        steps = 0
        while dot(function, apex) <= 0:
            slacks = [
                dot(row, apex) // size for row, size in zip(self.rows, self.sizes)
            ]
            if min(slacks) >= 0:
                return sign(dot(function, apex))
            # The row that is broken most is quickest. The first broken one cannot lead
            # round in a circle (Bland's rule), so it takes over in the end.
            steps += 1
            broken = next(i for i, slack in enumerate(slacks) if slack < 0)
            if steps < 20 * n:
                broken = slacks.index(min(slacks))
            row = self.rows[broken]
            rises = [dot(row, ray) for ray in rays]
            ways = [
                (Fraction(dot(function, rays[k]), rises[k]), bounding[k], k)
                for k in range(n)
                if rises[k] > 0
            ]
            if not ways:
                break  # The row fails on the whole cone.
            # Go along the cheapest ray until the row holds; turn the others along it.
            k = min(ways)[2]
            apex = combine(rises[k], apex, dot(row, apex), rays[k])
            rays = [
                ray if i == k else combine(rises[k], ray, rises[i], rays[k])
                for i, ray in enumerate(rays)
            ]
            bounding[k] = broken
        return 1


@lru_cache(maxsize=None)
def cube(n: int) -> list[Vector]:
    """The rows 1 + u and 1 - u, for each coordinate u in turn."""
    return [(*(s * (i == k) for i in range(n)), 1) for k in range(n) for s in (1, -1)]


def in_hull(p: Numbers, points: Matrix) -> bool:
    """Whether p is in the convex hull: no c and t > 0 have c (q - p) >= t for all q."""
    if p in points:
        return True
    rows = [integers([*(b - a for a, b in zip(p, q)), -1, 0]) for q in points]
    minus_t = (*[0] * len(p), -1, 0)
    return Polytope(len(p) + 1, rows).least_sign(minus_t) >= 0


def diagonal(entries: Sequence[Fraction]) -> Matrix:
    indices = range(len(entries))
    return [tuple(entries[i] if i == k else ZERO for k in indices) for i in indices]


def transposed(A: Matrix) -> Matrix:
    return list(zip(*A))


def plus(*matrices: Matrix) -> Matrix:
    return [tuple(sum(e, ZERO) for e in zip(*rows)) for rows in zip(*matrices)]


def times(A: Matrix, B: Matrix) -> Matrix:
    columns = transposed(B)
    return [
        tuple(sum((a * b for a, b in zip(row, c) if a and b), ZERO) for c in columns)
        for row in A
    ]


def scaled(factor: Exact, A: Matrix) -> Matrix:
    return [tuple(factor * entry for entry in row) for row in A]


def absolute(A: Matrix) -> Matrix:
    return [tuple(abs(entry) for entry in row) for row in A]


def plus_transpose(A: Matrix) -> Matrix:
    return plus(A, transposed(A))


def minus_row_sums(A: Matrix) -> Matrix:
    return diagonal([-sum(row, ZERO) for row in A])


def positive_eigenvalues(symmetric: Matrix) -> int:
    """Their number. By Sylvester's law of inertia, it is that of positive pivots."""
    rows, positive = [list(row) for row in symmetric], 0
    while rows:
        last = rows[-1]
        k = next((k for k, entry in enumerate(last) if entry), None)
        if last[-1] == 0 and k is not None:
            # Adding or subtracting coordinate k makes a pivot that is not 0.
            s = 1 if 2 * last[k] + rows[k][k] else -1
            rows[-1] = [a + s * b for a, b in zip(last, rows[k])]
            rows = [[*row[:-1], row[-1] + s * row[k]] for row in rows]
        *last, pivot = rows.pop()
        positive += pivot > 0
        factors = [row[-1] / pivot if pivot else ZERO for row in rows]
        rows = [[a - f * b for a, b in zip(row, last)] for row, f in zip(rows, factors)]
    return positive


# ======================================================================================
# 5. Certificates of polytopes
# ======================================================================================

ABOVE, BELOW = 1, -1
Side = tuple[int, int]  # the index of a border, and ABOVE or BELOW


class Border:
    def __init__(self, entry: Entry, n: int):
        self.plane = entry["plane"].numbers(n + 1)
        self.width = entry.get("width", "0").number()
        if self.width < 0:
            entry.refuse("the width is negative")
        self.is_hyperplane = self.width == 0 and any(self.plane)
        *linear, constant = self.plane
        self.side = {
            ABOVE: integers([*linear, constant + self.width]),
            BELOW: negated(integers([*linear, constant - self.width])),
        }


class PolytopePiece:
    def __init__(self, entry: Entry, n: int, borders: list[Border]):
        self.sides: list[Side] = []
        for side in entry["sides"].items(most=1000):
            if ("above" in side) == ("below" in side):
                side.refuse('expected one of "above" and "below"')
            key, which = ("above", ABOVE) if "above" in side else ("below", BELOW)
            self.sides.append((side[key].index(len(borders)), which))
        self.domain = [borders[b].side[which] for b, which in self.sides]
        self.map = entry["map"].rows(n + 1, n, n)
        self.error = entry.get("error", [["0"] * (n + 1)] * n).rows(n + 1, n, n)
        self.radius = entry.get("radius", [["0"] * n] * n).rows(n, n, n)
        spread = entry.get("spread", {}).members()
        self.spread = {name: E.rows(n, n, n) for name, E in spread.items()}
        if len(spread) > 6 or absolute(self.radius) != self.radius:
            entry.refuse("expected at most six spreads, and no negative radius")

        # An image is kept as the polytope of the points (u, e) that are taken to
        # map(u) + e. There is a coordinate of e for each row of `error` that is not 0.
        self.n = n
        self.inexact = [i for i in range(n) if any(self.error[i])]
        self.columns = transposed(
            [self.lifted(self.map[i], i, 1) for i in range(n)]
            + [self.lifted([*[ZERO] * n, ONE])]
        )
        self.pulled: dict[Vector, Vector] = {}

    def lifted(self, row: Sequence[Exact], i: int = -1, times_e: int = 0) -> Numbers:
        """A function of u, plus a multiple of e's coordinate i, as one of (u, e)."""
        e = [times_e * (k == i) for k in self.inexact]
        return tuple(map(Fraction, [*row[:-1], *e, row[-1]]))

    def image(self, faces: list[Vector]) -> Polytope:
        """The image of the part of the domain within some faces."""
        rows = [self.lifted(row) for row in self.domain + faces]
        rows += [
            self.lifted(self.error[i], i, s) for i in self.inexact for s in (1, -1)
        ]
        return Polytope(self.n + len(self.inexact), map(integers, rows))

    def pull(self, rows: Iterable[Vector]) -> Iterator[Vector]:
        """Inequalities on the points of an image, as inequalities on (u, e)."""
        for row in rows:
            if row not in self.pulled:
                sums = [sum(map(mul, row, column)) for column in self.columns]
                self.pulled[row] = integers(sums)
            yield self.pulled[row]

    def stretches(self, Qi: Matrix, Qj: Matrix, gains: Sequence[Fraction]) -> bool:
        """Whether each of an edge's gains passes its test of condition 4."""
        A, R, n = [row[:-1] for row in self.map], self.radius, self.n
        spread = list(self.spread.values())
        QA, QEs = times(Qj, A), [times(Qj, E) for E in spread]
        W = plus(absolute(QA), *map(absolute, QEs))
        G = plus(
            plus_transpose(times(transposed(W), R)),
            times(transposed(R), times(absolute(Qj), R)),
            *(absolute(times(transposed(E), QF)) for E in spread for QF in QEs),
        )
        Ls = [plus_transpose(times(transposed(E), QA)) for E in spread]
        AQA = times(transposed(A), QA)
        first, *others = [
            plus(AQA, scaled(-g * g, Qi), minus_row_sums(G)) for g in gains
        ]
        sums = [minus_row_sums(absolute(L)) for L in Ls]
        return all(
            positive_eigenvalues(plus(first, *choice)) == n
            for choice in product(*((L, scaled(-1, L)) for L in Ls))
        ) and all(
            positive_eigenvalues(plus(B, *sums)) >= n - lost
            for lost, B in enumerate(others, 1)
        )

    def is_regular(self) -> bool:
        return self.stretches(
            diagonal([ZERO] * self.n), diagonal([ONE] * self.n), [ONE]
        )


@dataclass
class Landing:
    sides: list[Side]
    part: Polytope
    crossed: set[int]
    flat: bool


@dataclass
class Edge:
    end: int
    gains: Numbers


@dataclass
class PolytopeCell:
    piece: PolytopePiece
    faces: list[Vector]
    edges: list[Edge]
    shares: dict[int, Fraction]  # of the side above, by border
    landings: list[Landing] = field(default_factory=list)  # from condition 2


@dataclass
class Branch:
    cell: int
    faces: list[Vector]
    credit: Fraction
    following: list[int]


class Polytopes:
    """A certificate in the format chaos-polytopes/1, of the kind affine."""

    def __init__(self, entry: Entry):
        self.bounds = [item.range() for item in entry["bounds"].items(1, MAX_VARIABLES)]
        if not all(map(length, self.bounds)):
            entry["bounds"].refuse("expected low < high")
        n = self.n = len(self.bounds)
        self.borders = [Border(item, n) for item in entry["borders"].items()]
        self.pieces = [
            PolytopePiece(p, n, self.borders) for p in entry["pieces"].items()
        ]
        self.start = point(entry["start"].numbers(n))
        self.rate = entry["rate"].number()
        self.order = entry.get("order", 1).integer(1, n)
        self.directions = entry["directions"].integer(self.order, n)
        self.expanding = self.directions - self.order + 1
        cells, listed = entry["cells"].items(1), entry.get("branches", []).items()
        self.cells = [self.read_cell(cell, len(cells)) for cell in cells]
        forms = entry["forms"].items(len(cells), len(cells))
        self.forms = [form.rows(n, n, n) for form in forms]
        if any(Q != transposed(Q) for Q in self.forms):
            entry["forms"].refuse("a form is not symmetric")

        def following(item: Entry) -> list[int]:
            return [b.index(len(listed)) for b in item.get("branches", []).items()]

        self.branches = [
            Branch(
                b["cell"].index(len(cells)),
                self.read_faces(b),
                b["credit"].number(),
                following(b),
            )
            for b in listed
        ]
        if any(branch.credit <= 0 for branch in self.branches):
            entry["branches"].refuse("a credit is not positive")
        self.branches += [Branch(i, [], ONE, following(c)) for i, c in enumerate(cells)]

    def read_faces(self, entry: Entry) -> list[Vector]:
        return [integers(row) for row in entry["faces"].rows(self.n + 1)]

    def read_cell(self, entry: Entry, cells: int) -> PolytopeCell:
        edges = [
            Edge(edge["cell"].index(cells), edge["gains"].numbers(self.order))
            for edge in entry["next"].items()
        ]
        if any(min(edge.gains) <= 0 for edge in edges):
            entry.refuse("a gain is not positive")
        shares: dict[int, Fraction] = {}
        for item in entry.get("shares", []).items():
            border = item["border"].index(len(self.borders))
            share = item["above"].number()
            if border in shares or not 0 < share < 1:
                item.refuse("expected a share between 0 and 1, once for a border")
            shares[border] = share
        piece = self.pieces[entry["piece"].index(len(self.pieces))]
        return PolytopeCell(piece, self.read_faces(entry), edges, shares)

    def check(self) -> None:
        self.condition_1_start()
        self.condition_2_cover()
        self.condition_3_trap()
        self.condition_4_growth()

    def condition_1_start(self) -> None:
        rows = cube(self.n) + self.cells[0].piece.domain + self.cells[0].faces
        in_body = inside([self.start], rows, strictly=False)
        require(in_body, "the start is not in the body", 1, 0)

    def condition_2_cover(self) -> None:
        for i, cell in enumerate(self.cells):
            piece = cell.piece
            body = Polytope(self.n, piece.domain + cell.faces)
            errors = map(integers, piece.error)
            require(body.inside(errors, strictly=False), "an error is negative", 2, i)
            room = [  # 1 + map - error and 1 - map - error
                integers([*row[:-1], row[-1] + 1])
                for s in (1, -1)
                for row in plus(scaled(s, piece.map), scaled(-1, piece.error))
            ]
            require(body.inside(room, strictly=True), "the image leaves the cube", 2, i)
            # So each error is below 1, and the points (u, e) too lie in a cube.
            image = piece.image(cell.faces)
            if not image.is_empty():
                whole = Landing([], image, set(), False)
                cell.landings = list(self.land(i, whole, self.pieces))

    def land(
        self, i: int, so_far: Landing, candidates: list[PolytopePiece]
    ) -> Iterator[Landing]:
        require(candidates, "a part of the image lands in no piece", 2, i)
        depth, part, pull = len(so_far.sides), so_far.part, self.cells[i].piece.pull
        if all(len(piece.sides) == depth for piece in candidates):
            yield so_far
            return
        next_borders = {
            piece.sides[depth][0] if len(piece.sides) > depth else -1
            for piece in candidates
        }
        require(len(next_borders) == 1, "the pieces differ on the next border", 2, i)
        b = next_borders.pop()
        border = self.borders[b]
        # A part "keeps off" the side above if plane <= -width throughout.
        keeps_off = {
            which: part.inside(pull([negated(row)]), strictly=False)
            for which, row in border.side.items()
        }
        crossed = so_far.crossed | (set() if any(keeps_off.values()) else {b})
        for which, row in border.side.items():
            rest = part.cut(pull([row]))
            if not rest.is_empty():
                flat = so_far.flat or (border.is_hyperplane and keeps_off[which])
                landing = Landing([*so_far.sides, (b, which)], rest, crossed, flat)
                kept = [p for p in candidates if p.sides[depth] == (b, which)]
                yield from self.land(i, landing, kept)

    def edge(self, i: int, landing: Landing) -> Edge:
        for edge in self.cells[i].edges:
            if self.cells[edge.end].piece.sides == landing.sides:
                return edge
        raise Invalid("the image lands in a piece to which there is no edge", 3, i)

    def condition_3_trap(self) -> None:
        for i, cell in enumerate(self.cells):
            for landing in cell.landings:
                j = self.edge(i, landing).end
                faces = cell.piece.pull(self.cells[j].faces)
                trapped = landing.part.inside(faces, strictly=True)
                require(trapped, f"the image is not strictly inside cell {j}", 3, i)

    def condition_4_growth(self) -> None:
        require(self.rate > 1, "the rate is not above 1", 4)
        for i, (cell, Q) in enumerate(zip(self.cells, self.forms)):
            enough = positive_eigenvalues(Q) >= self.directions
            require(enough, "the form has too few positive eigenvalues", 4, i)
            for edge in cell.edges:
                name = f"the edge to cell {edge.end}"
                grows = math.prod(edge.gains) >= self.rate**self.order
                require(grows, f"{name} gains less than the rate", 4, i)
                passes = cell.piece.stretches(Q, self.forms[edge.end], edge.gains)
                require(passes, f"{name} does not have the gains that it lists", 4, i)

    def condition_5_spreading(self) -> bool:
        regular = all(piece.is_regular() for piece in self.pieces)
        return all(
            self.repays(branch, landing)
            for branch in self.branches
            for landing in self.cells[branch.cell].landings
            if not (regular and landing.flat)
        )

    def repays(self, branch: Branch, landing: Landing) -> bool:
        cell, edge = self.cells[branch.cell], self.edge(branch.cell, landing)
        pull = cell.piece.pull
        shares = {}
        for b, which in landing.sides:
            if b in landing.crossed and (b, -which) not in landing.sides:
                above = cell.shares.get(b, HALF)
                shares[b] = above if which == ABOVE else 1 - above

        def in_band(part: Polytope, b: int) -> Optional[Polytope]:
            part = part.cut(pull(self.borders[b].side.values()))
            return None if part.is_empty() else part

        image = landing.part.cut(integers(cell.piece.lifted(f)) for f in branch.faces)
        if image.is_empty():
            return True
        listed = [self.branches[k] for k in branch.following]
        for borders, part in subsets(image, list(shares), in_band):
            credit = math.prod(
                [branch.credit, *edge.gains, *map(shares.__getitem__, borders)]
            )
            if credit <= 1 and not any(
                other.cell == edge.end
                and other.credit < credit
                and part.inside(pull(other.faces), strictly=True)
                for other in listed
            ):
                return False
        return True


# ======================================================================================
# 6. The language of formulas
# ======================================================================================

MAX_TEXT = 100_000
MAX_FORMULA_NAME = 60
MAX_EXPONENT = 300
MAX_BRACKETS = 100  # within each other
MAX_CHAIN = 600  # operations of which each needs the one before

BUILT_IN = {
    "bcnf": "x' = if(x <= 0, tauL, tauR)*x + y + mu; "
    "y' = -if(x <= 0, deltaL, deltaR)*x; mu = 1",
    "bcnf3": "x' = if(x <= 0, tauL, tauR)*x + y + mu; "
    "y' = -if(x <= 0, sigmaL, sigmaR)*x + z; "
    "z' = if(x <= 0, deltaL, deltaR)*x; mu = 1",
    "lozi": "x' = 1 - a*abs(x) + y; y' = b*x",
}

SMOOTH = ("sqrt", "exp", "log", "sin", "cos", "tan", "tanh", "atan")
ARITY = {
    **dict.fromkeys((*SMOOTH, "ln", "abs", "relu", "sign", "floor"), 1),
    **{"min": 2, "max": 2, "mod": 2, "if": 3},
}
RESERVED = {*ARITY, "and", "or", "not", "pi", "π"}
SPELLINGS = {
    **dict.fromkeys("−–\N{HYPHEN}\N{NON-BREAKING HYPHEN}", "-"),
    **dict.fromkeys("×·⋅∗", "*"),
    **dict.fromkeys("≤⩽", "<="),
    **dict.fromkeys("≥⩾", ">="),
    **dict.fromkeys("′’", "'"),
    **{"÷": "/", "**": "^"},
}
BYTE_ORDER_MARK = "\N{ZERO WIDTH NO-BREAK SPACE}"
NAME = r"[^\W\d_]\w*"


@dataclass(frozen=True, eq=False)
class Node:
    """An operation on its operands, or else a "number" or a "name".

    A map file also has the kinds "undefined", and "known": an `if` that cannot fail.
    """

    kind: str
    operands: tuple[Node, ...] = ()
    name: str = ""
    number: Fraction = ZERO
    chain: int = 0
    place: int = 0  # of a comparison: how many tokens follow its sign

    @property
    def is_condition(self) -> bool:
        return self.kind in ("<", "<=", "and", "or", "not")


NOUGHT = Node("number")


def operation(kind: str, *operands: Node) -> Node:
    for i, operand in enumerate(operands):
        wanted = kind in ("and", "or", "not") or (kind == "if" and i == 0)
        if operand.is_condition != wanted:
            raise BadInput(f"{kind} needs a {'condition' if wanted else 'number'}")
    chain = 1 + max(operand.chain for operand in operands)
    if chain > MAX_CHAIN:
        raise BadInput(f"a formula has a chain of more than {MAX_CHAIN} operations")
    return Node(kind, operands, chain=chain)


def joined(kind: str, operands: Iterable[Node]) -> Node:
    return reduce(lambda a, b: operation(kind, a, b), operands)


def in_ascii(text: str) -> str:
    """The text with the usual spelling of each operator, and single spaces."""
    if re.search("[0-9][·⋅][0-9]", text):
        raise BadInput("a dot between digits might be a decimal point")
    for pasted, plain in SPELLINGS.items():
        text = text.replace(pasted, plain)
    return " ".join(text.replace(BYTE_ORDER_MARK, " ").split()).replace(" '", "'")


def tokens(text: str) -> list[str]:
    return re.findall(rf"{DECIMAL}|{NAME}'?|[<>]=|\S", in_ascii(text))


def is_name(token: str) -> bool:
    return (
        token[:1].isalpha()
        and len(token) <= MAX_FORMULA_NAME
        and all(c.isalpha() or c in "0123456789_" for c in token)
        and token not in RESERVED
    )


class Parser:
    """One formula. There is a method for each level, from the loosest down."""

    def __init__(self, words: list[str], meaning: Callable[[str], Node]):
        self.words, self.meaning = deque(words), meaning
        depths = accumulate((word == "(") - (word == ")") for word in words)
        if any(depth > MAX_BRACKETS for depth in depths):
            raise BadInput(f"a formula has brackets more than {MAX_BRACKETS} deep")

    def formula(self, condition: Optional[bool]) -> Node:
        node = self.disjunction()
        if self.words:
            raise BadInput(f"a formula has an unexpected {self.words[0]!r}")
        if condition is not None and node.is_condition != condition:
            raise BadInput(f"expected a {'condition' if condition else 'number'}")
        return node

    def take(self, *wanted: str) -> str:
        return self.words.popleft() if self.words and self.words[0] in wanted else ""

    def close(self, node: T, bracket: str) -> T:
        if not self.take(bracket):
            raise BadInput(f"a formula lacks a {bracket}")
        return node

    def disjunction(self) -> Node:
        node = self.conjunction()
        while self.take("or"):
            node = operation("or", node, self.conjunction())
        return node

    def conjunction(self) -> Node:
        node = self.negation()
        while self.take("and"):
            node = operation("and", node, self.negation())
        return node

    def negation(self) -> Node:
        return operation("not", self.negation()) if self.take("not") else self.chain()

    def chain(self) -> Node:
        left, links = self.sum(), []
        while word := self.take("<", "<=", ">", ">="):
            place, right = len(self.words), self.sum()
            pair = (left, right) if word[0] == "<" else (right, left)
            links.append(replace(operation("<" + word[1:], *pair), place=place))
            left = right
        return joined("and", links) if links else left

    def sum(self) -> Node:
        node = self.product()
        while word := self.take("+", "-", "mod", "("):
            if word != "(":
                node = operation(word, node, self.product())
            elif self.take("mod"):
                node = operation("mod", node, self.close(self.product(), ")"))
            else:
                raise BadInput("a * is missing before a (")
        return node

    def product(self) -> Node:
        node = self.signed()
        while word := self.take("*", "/", "%"):
            node = operation("mod" if word == "%" else word, node, self.signed())
        return node

    def signed(self) -> Node:
        if word := self.take("+", "-"):
            return operation(word, NOUGHT, self.signed())
        base = self.primary()
        return operation("^", base, self.signed()) if self.take("^") else base

    def primary(self) -> Node:
        if not self.words:
            raise BadInput("a formula ends too soon")
        word = self.words.popleft()
        if word == "(":
            return self.close(self.disjunction(), ")")
        if word == "|":
            return operation("abs", self.close(self.sum(), "|"))
        if word in ARITY:
            return self.call(self.close(word, "("))
        if re.fullmatch(DECIMAL, word):
            return Node("number", number=parse_number(word, MAX_EXPONENT))
        if word in ("pi", "π"):
            return Node("name", name="pi")
        if is_name(word.removesuffix("'")):
            return self.meaning(word)
        raise BadInput(f"a formula has an unexpected {word!r}")

    def call(self, function: str) -> Node:
        operands = [self.disjunction()]
        while self.take(","):
            operands.append(self.disjunction())
        self.close(function, ")")
        if function in ("min", "max") and len(operands) > 1:
            return joined(function, operands)
        if len(operands) != ARITY[function]:
            raise BadInput(f"{function} takes {ARITY[function]} argument(s)")
        if function == "relu":
            return operation("max", operands[0], NOUGHT)
        return operation("log" if function == "ln" else function, *operands)


def parse(text: str, names: Iterable[str], condition: bool = False) -> Node:
    """A formula in some given names."""

    def meaning(name: str) -> Node:
        if name not in names:
            raise BadInput(f"a formula has the unknown name {name}")
        return Node("name", name=name)

    return Parser(tokens(text), meaning).formula(condition)


@dataclass(eq=False)
class Family:
    name: str
    next_values: dict[str, Node]  # by variable
    presets: dict[str, Optional[Node]]  # by parameter
    statements: list[str]  # to show to the reader
    # The gaps and overlaps of a plain map file, as conditions.
    without_area: list[Node] = field(default_factory=list)


def formula_family(name: str, text: str) -> Family:
    lines = re.split("[;\r\n]", re.sub("#[^\r\n]*", "", text))
    statements = [line.replace(BYTE_ORDER_MARK, " ").strip() for line in lines]
    family = Family(name, {}, {}, [])
    definitions: dict[str, list[str]] = {}
    counters, subscripted = set(), set()
    for statement in filter(None, statements):
        (defined, *words), subscripts = without_subscripts(tokens(statement))
        subscripted |= {word for _, word, _ in subscripts}
        for place, _, counter in subscripts:
            if place == 0:
                if not defined.endswith("'"):
                    raise BadInput(f"expected {defined}[{counter}+1] = FORMULA")
                counters.add(counter)
        if not is_name(defined.removesuffix("'")) or words[:1] != ["="]:
            raise BadInput(f"expected NAME = FORMULA, but found {statement[:60]!r}")
        if {defined.removesuffix("'") + end for end in ("", "'")} & set(definitions):
            raise BadInput(f"{defined} is defined twice")
        definitions[defined] = words[1:]
        if defined.endswith("'") or any(
            is_name(word.removesuffix("'")) or word[0] in "<>" for word in words
        ):
            family.statements.append(statement)
        else:
            family.presets[defined] = parse(" ".join(words[1:]), [])
    variables = [defined[:-1] for defined in definitions if defined.endswith("'")]
    if not 1 <= len(variables) <= MAX_VARIABLES:
        raise BadInput(f"expected 1 to {MAX_VARIABLES} statements such as x' = FORMULA")
    begun: set[str] = set()

    def resolved(word: str) -> str:
        """The variable x for x_n, if n is a counter and x_n is not defined."""
        if word in definitions or word in variables:
            return word
        variable, _, counter = word.rpartition("_")
        if variable in variables and counter in counters:
            return variable
        if word in counters:
            raise BadInput(f"a map cannot depend on the step {word}")
        if word in subscripted:
            raise BadInput(f"{word} has a subscript, but is not defined")
        return word

    @lru_cache(maxsize=None)
    def meaning(word: str) -> Node:
        word = resolved(word)
        if word in definitions and word not in family.presets:
            if word in begun:
                raise BadInput(f"{word} is defined by itself")
            begun.add(word)
            condition = False if word.endswith("'") else None
            return Parser(definitions[word], meaning).formula(condition)
        if word.endswith("'"):
            raise BadInput(f"{word} is not defined")
        if word not in variables:
            family.presets.setdefault(word, None)
        return Node("name", name=word)

    for defined in definitions:
        meaning(defined)
    family.next_values = {variable: meaning(variable + "'") for variable in variables}
    return family


def without_subscripts(
    words: list[str],
) -> tuple[list[str], list[tuple[int, str, str]]]:
    """Writes x' for x[n+1] and x_{n+1}, and x for x[n] and x_{n}.

    It also gives the place, the name and the counter of each.
    """
    kept: list[str] = []
    subscripts, rest = [], deque(words)
    while rest:
        ahead = " ".join(islice(rest, 6))
        inner = rf" ({NAME})( \+ 1)? "
        match = re.match(rf"({NAME}) \[{inner}\]", ahead)
        match = match or re.match(rf"({NAME})_ \{{{inner}\}}", ahead)
        if not match or not is_name(match[1]):
            kept.append(rest.popleft())
            continue
        subscripts.append((len(kept), match[1], match[2]))
        kept.append(match[1] + ("'" if match[3] else ""))
        for _ in match[0].split():
            rest.popleft()
    return kept, subscripts


def closed(row: str, names: list[str]) -> str:
    """A row of `where`, with <= for each < that is at its top or only under `and`."""

    def places(node: Node) -> list[int]:
        if node.kind == "and":
            return [place for operand in node.operands for place in places(operand)]
        return [node.place] if node.kind == "<" else []

    node, words = parse(row, names, condition=True), tokens(row)
    weak = {len(words) - 1 - place for place in places(node)}
    signs = (
        word + "=" * (i in weak) for i, word in enumerate(words) if word[0] in "<>"
    )
    text = re.sub("[<>]=?", lambda _: next(signs), in_ascii(row))
    return f"({text})" if node.kind == "or" else text  # The rows are joined by `and`.


def without_comments(text: str) -> str:
    """The JSON of a map file, less its comments and its commas after last items."""
    for extra in r"//[^\r\n]*|/\*.*?\*/", r",(?=\s*[]}])":
        text = re.sub(f"({STRING})|{extra}", lambda m: m[1] or " ", text, flags=re.S)
    return text


def json_family(text: str) -> Family:
    """A map file, as the formulas that act by the first piece whose `where` holds."""

    def only(entry: Entry, *keys: str) -> Entry:
        for key in entry.members():
            if key not in keys:
                entry[key].refuse("a map file has no such key")
        return entry

    file = parse_json(without_comments(text), numbers_as_text=True)
    only(file, "format", "name", "description", "parameters", "pieces")
    if file.get("format", "crease-map/1").value != "crease-map/1":
        file["format"].refuse('expected "crease-map/1"')
    presets = {
        name: None if preset.value is None else parse(preset.text(), [])
        for name, preset in file.get("parameters", {}).members().items()
    }
    if not all(is_name(name) and name not in ("x", "y") for name in presets):
        file["parameters"].refuse("a parameter has a name that is not allowed")
    names = ["x", "y", *presets]
    title = file.get("name", "unnamed").text(MAX_FORMULA_NAME)
    if not title or not title.isprintable():
        file["name"].refuse("expected one line of printable characters")
    family = Family(own_name(title), {}, presets, [])
    pieces, texts = [], []
    for piece in file["pieces"].items(1, 32):
        only(piece, "name", "where", "x", "y")
        rows = [closed(row.text(), names) for row in piece.get("where", []).items()]
        where = joined("and", [parse(row, names, True) for row in rows or ["0 <= 0"]])
        x, y = piece["x"].text(), piece["y"].text()
        pieces.append((where, parse(x, names), parse(y, names)))
        texts += [x, y, *rows]
        lead = ["else"] if family.statements else []
        lead += ["if", " and ".join(rows)] if rows else []
        family.statements.append(f"{' '.join(lead) or 'always'}: x' = {x}, y' = {y}")
    wheres = [where for where, _, _ in pieces]
    plain = not {*RESERVED, "^", "|", "%"} & set(tokens(" ".join(texts)))
    if plain:
        family.without_area = [operation("not", joined("or", wheres))]
        family.without_area += [joined("and", two) for two in combinations(wheres, 2)]
    for k, variable in enumerate("xy", 1):
        node = Node("undefined")
        if plain:  # Its last piece needs no test.
            node = Node("known", (wheres[-1], pieces[-1][k]))
        for parts in reversed(pieces[:-1] if plain else pieces):
            node = operation("if", parts[0], parts[k], node)
        family.next_values[variable] = node
    return family


def own_name(name: str) -> str:
    """What a user's family is called, so that it is not taken for a built-in one."""
    name = "".join(c if c.isprintable() else " " for c in name[:MAX_FORMULA_NAME])
    plain = re.fullmatch("[A-Za-z0-9_-]+", name) and name.lower() not in BUILT_IN
    return name if plain else "file:" + name


@lru_cache(maxsize=16)
def read_family(name: str, text: str) -> Family:
    """The family of a text. A map file in JSON has its own name."""
    if len(text) > MAX_TEXT:
        raise BadInput(f"the formulas have more than {MAX_TEXT:,} characters")
    text = text.removeprefix(BYTE_ORDER_MARK)
    if text.lstrip().startswith(("{", "/")):
        return json_family(text)
    return formula_family(name, text)


def carried_family(name: str, text: str) -> Family:
    """The family of formulas that come with a proof, and go by this name there."""
    own = own_name(name.removeprefix("file:"))
    return read_family(name if name == "file:" + own else own, text)


def built_in(name: str) -> Optional[Family]:
    return read_family(name, BUILT_IN[name]) if name in BUILT_IN else None


def only_sets_the_scale(family: Family, name: str) -> bool:
    """Whether multiplying it and the variables by k > 0 multiplies each image by k."""

    # A value has the degree d if it is then multiplied by k^d. The number 0 has every
    # degree, which is written None.
    class NoDegree(Exception):
        pass

    def common(*degrees: Optional[Exact]) -> Optional[Exact]:
        different = set(degrees) - {None}
        if len(different) > 1:
            raise NoDegree
        return different.pop() if different else None

    @lru_cache(maxsize=None)
    def degree(node: Node) -> Optional[Exact]:
        kind, degrees = node.kind, [degree(operand) for operand in node.operands]
        if kind == "name":
            return int(node.name == name or node.name in family.next_values)
        if kind in ("number", "undefined"):
            return 0 if node.number else None
        if kind in ("+", "-", "abs", "min", "max", "mod"):
            return common(*degrees)
        if kind in ("if", "known"):
            return common(*degrees[1:])
        if kind in ("*", "/"):
            u, v = degrees
            return None if u is None or v is None else u + v if kind == "*" else u - v
        if kind == "sign" or node.is_condition:
            common(*degrees)
            return 0
        if kind == "^" and node.operands[1].kind == "number":
            return (degrees[0] or 0) * node.operands[1].number
        return common(0, *degrees)

    try:
        common(1, *map(degree, family.next_values.values()))
    except NoDegree:
        return False
    return True


# ======================================================================================
# 7. Intervals
# ======================================================================================

BITS = 256  # about 77 digits, where a certificate's enclosures have 30
MAX_BITS = 400_000  # of a number in a formula, once it is worked out
MAX_ARGUMENT_BITS = 70_000  # of one that a function is applied to
MAX_ROOT = 100  # A power with a greater denominator is taken by exp and log.


class Undefined(Exception):
    """A formula may have no value somewhere in a box."""


def rounded(number: Fraction, precision: int = BITS) -> Fraction:
    """The number, rounded down to about so many leading bits."""
    size = number.numerator.bit_length() - number.denominator.bit_length()
    unit = Fraction(2) ** (size - precision)
    return number // unit * unit


def bits(number: Fraction) -> int:
    return number.numerator.bit_length() + number.denominator.bit_length()


def outwards(*values: Fraction) -> Range:
    return rounded(min(values)), -rounded(-max(values))


def exactly(number: Exact) -> Range:
    return Fraction(number), Fraction(number)


def add(u: Range, v: Range) -> Range:
    return u[0] + v[0], u[1] + v[1]


def multiply(u: Range, v: Range) -> Range:
    products = [a * b for a in u for b in v]
    return min(products), max(products)


def reciprocal(u: Range) -> Range:
    if u[0] <= 0 <= u[1]:
        raise Undefined("a divisor may be 0")
    return 1 / u[1], 1 / u[0]


def series(first: Fraction, ratio: Callable[[int], Fraction]) -> Range:
    """The sum of a(0) = first and a(n) = a(n - 1) ratio(n), for |ratio| <= 1/2."""
    # The sum is divided by its first term, and counted in whole units. Each term is
    # then off by less than 2: half the error of the one before, and one rounding. The
    # sum stops at a term that is computed as at most 1, so all from it on make under 6.
    unit = 2 ** (BITS + 16)
    term, total, n = unit, 0, 0
    while abs(term) > 1:
        total, n = total + term, n + 1
        assert abs(ratio(n)) <= HALF
        term = math.floor(term * ratio(n))
    return outwards(*(first * (total + s * (2 * n + 6)) / unit for s in (1, -1)))


def exp(x: Fraction) -> Range:
    if abs(x) > 20_000:
        raise Beyond("exp of a number beyond 20,000")
    if abs(x) > HALF:
        root = exp(x / 2)
        return outwards(*multiply(root, root))
    return series(ONE, lambda n: x / n) if x else exactly(1)


def log(x: Fraction) -> Range:
    def twice_atanh(t: Fraction) -> Range:  # the logarithm of (1 + t)/(1 - t)
        return series(2 * t, lambda n: t * t * (2 * n - 1) / (2 * n + 1))

    if x <= 0:
        raise Undefined("log may be taken of a number that is not positive")
    k = 0 if HALF < x < 2 else x.numerator.bit_length() - x.denominator.bit_length()
    m = x / Fraction(2) ** k
    log_2 = twice_atanh(Fraction(1, 3))
    return add(twice_atanh((m - 1) / (m + 1)), multiply(exactly(k), log_2))


def atan(x: Fraction) -> Range:
    if abs(x) <= HALF:
        return series(x, lambda n: -x * x * (2 * n - 1) / (2 * n + 1))
    step = sign(x) * HALF
    return add(atan(step), atan((x - step) / (1 + x * step)))


PI = multiply(exactly(4), atan(ONE))


def power(x: Fraction, exponent: Fraction) -> Range:
    """Exact if it is rational."""

    def root(whole: int) -> Range:
        degree = exponent.denominator
        target = whole << (BITS * degree)
        # From above, Newton's method falls until it is at the whole part of the root.
        low = 1 << (target.bit_length() // degree + 1)
        while low**degree > target:
            low = ((degree - 1) * low + target // low ** (degree - 1)) // degree
        return Fraction(low), Fraction(low + (low**degree < target))

    if x < 0:
        raise Undefined("a root may be taken of a negative number")
    if x == 0:
        return exactly(0)
    top, bottom, p = root(x.numerator), root(x.denominator), exponent.numerator
    low, high = top[0] / bottom[1], top[1] / bottom[0]
    if p * bits(high) > MAX_BITS:
        logarithm = values_of("log", exactly(x))
        return values_of("exp", multiply(exactly(exponent), logarithm))
    low, high = low**p, high**p
    return (low, high) if low == high else outwards(low, high)


def sine(u: Range, quarters: int) -> Range:
    """The sine of u plus some quarter turns."""

    def at(x: Fraction) -> Range:
        k = round(2 * x / PI[0])
        rest = outwards(*add(exactly(x), multiply(exactly(-k * HALF), PI)))
        t, turn = middle(rest), (k + quarters) % 4
        if turn % 2 == 0:
            value = series(t, lambda n: -t * t / (2 * n * (2 * n + 1)))
        else:
            value = (
                series(ONE, lambda n: -t * t / (2 * n * (2 * n - 1)))
                if t
                else (ONE, ONE)
            )
        value = widened(value, length(rest))  # The slope is at most 1.
        return value if turn < 2 else (-value[1], -value[0])

    if length(u) > 7 or largest(u) > 2 ** (BITS // 2):
        return -ONE, ONE
    values = [*at(u[0]), *at(u[1])]
    low, high = multiply(multiply(u, exactly(2)), reciprocal(PI))
    for k in range(math.ceil(low), math.floor(high) + 1):  # k pi/2 may lie in u
        if (k + quarters) % 2:
            values.append(ONE if (k + quarters) % 4 == 1 else -ONE)
    return max(min(values), -ONE), min(max(values), ONE)


# A function is "exp", "log", "atan", "sin" or "cos", one that has borders, or else a
# positive exponent. Here "mod" is mod(u, 1).
Function = Union[str, Fraction]
WITH_BORDERS = ("abs", "min", "max", "sign", "floor", "mod")


@lru_cache(maxsize=4096)
def values_of(function: Function, u: Range) -> Range:
    if max(map(bits, u)) > MAX_ARGUMENT_BITS:
        raise Beyond("a function of so long a number")
    if isinstance(function, Fraction):
        return power(u[0], function)[0], power(u[1], function)[1]
    if function in ("sin", "cos"):
        return sine(u, 1 if function == "cos" else 0)
    if function in WITH_BORDERS:
        return apply(function, u, exactly(1))
    rising = {"exp": exp, "log": log, "atan": atan}[function]
    low, high = outwards(*u)
    return rising(low)[0], rising(high)[1]


def has_slopes(function: Function, u: Range) -> bool:
    """Whether the function has no border in a range."""
    if function in ("floor", "mod"):
        return not length(apply("floor", u))
    if function == "sign":
        return not length(apply("sign", u))
    return function != "abs" or not u[0] < 0 < u[1]


def slopes_of(function: Function, u: Range) -> Range:
    if function in WITH_BORDERS:  # It is affine there.
        start, end = (values_of(function, exactly(x))[0] for x in u)
        return exactly((end - start) / length(u))
    if isinstance(function, Fraction):
        quotients = multiply(values_of(function, u), reciprocal(u))
        return multiply(exactly(function), quotients)
    if function in ("sin", "cos"):
        return sine(u, 2 if function == "cos" else 1)
    if function == "atan":
        low, high = multiply(u, u)
        return reciprocal((1 + max(low, ZERO), 1 + high))
    return reciprocal(u) if function == "log" else values_of("exp", u)


def apply(kind: str, u: Range, v: Range = (ZERO, ZERO)) -> Range:
    if kind == "+":
        return add(u, v)
    if kind == "-":
        return add(u, (-v[1], -v[0]))
    if kind == "*":
        return multiply(u, v)
    if kind == "/":
        return multiply(u, reciprocal(v))
    if kind == "^":
        return powers(u, v)
    if kind == "abs":
        return max(u[0], -u[1], ZERO), largest(u)
    if kind == "min":
        return min(u[0], v[0]), min(u[1], v[1])
    if kind == "max":
        return max(u[0], v[0]), max(u[1], v[1])
    if kind == "sign":
        return Fraction(sign(u[0])), Fraction(sign(u[1]))
    if kind == "floor":
        return Fraction(math.floor(u[0])), Fraction(math.floor(u[1]))
    if kind == "mod":
        k = apply("floor", apply("/", u, v))
        low, high = apply("-", u, multiply(k, v))
        return max(low, min(v[0], ZERO)), min(high, max(v[1], ZERO))
    if kind == "tan":
        return apply("/", sine(u, 0), sine(u, 1))
    if kind == "tanh":
        divisor = add(values_of("exp", add(u, u)), exactly(1))
        return add(exactly(1), apply("/", exactly(-2), divisor))
    return values_of(HALF if kind == "sqrt" else kind, u)


def powers(u: Range, v: Range) -> Range:
    n = v[0]
    if length(v) or n.denominator > MAX_ROOT or abs(n) > 10_000:
        return values_of("exp", multiply(v, values_of("log", u)))
    if n < 0:
        return reciprocal(powers(u, exactly(-n)))
    if n * max(bits(u[0]), bits(u[1])) > MAX_BITS:
        raise Beyond("formulas with such high powers")
    if n.denominator > 1:
        return values_of(n, u)
    low, high = u if n % 2 else apply("abs", u)
    return low**n.numerator, high**n.numerator


class Intervals:
    """Formulas of the parameters on a box. A part that they share is enclosed once."""

    def __init__(self, box: Box):
        self.box = {"pi": PI, **box}
        self.known: dict[Node, Range] = {}

    def enclosure(self, formula: Node) -> Range:
        """Two numbers that hold its values."""
        if formula not in self.known:
            self.known[formula] = self.work_out(formula)
            if max(map(bits, self.known[formula])) > MAX_BITS:
                raise Beyond("formulas with such long numbers")
        return self.known[formula]

    def work_out(self, formula: Node) -> Range:
        if formula.kind == "number":
            return exactly(formula.number)
        if formula.kind == "name":
            return self.box[formula.name]
        if formula.kind == "if":
            condition, *branches = formula.operands
            taken = [self.can_be(t, condition, lenient=False) for t in (True, False)]
            ends = [end for b in compress(branches, taken) for end in self.enclosure(b)]
            return min(ends), max(ends)
        return apply(formula.kind, *map(self.enclosure, formula.operands))

    def can_be(self, truth: bool, condition: Node, lenient: bool = True) -> bool:
        """Whether a condition may have this truth somewhere in the box.

        A comparison that may have no value there may have either, if `lenient`.
        """
        if condition.kind == "not":
            return self.can_be(not truth, condition.operands[0], lenient)
        if condition.kind in ("and", "or"):
            combined = all if truth == (condition.kind == "and") else any
            return combined(self.can_be(truth, c, lenient) for c in condition.operands)
        try:
            low, high = apply("-", *map(self.enclosure, condition.operands))
        except Undefined:
            if lenient:
                return True
            raise
        if condition.kind == "<":
            return low < 0 if truth else high >= 0
        return low <= 0 if truth else high > 0


# ======================================================================================
# 8. Coefficients over a box
# ======================================================================================

# A formula is worked out exactly, as a quotient of polynomials in symbols. A symbol is
# a variable, a ranged parameter, pi, or the value of a function such as cos(t).

MAX_TERMS = 20_000  # in a product before it is collected, or in a Bernstein basis
MAX_DEGREE = 200
MAX_BOXES = 3_000  # into which one question may divide a box

Monomial = tuple[str, ...]  # symbols in order, each as often as it is a factor
Polynomial = tuple[tuple[Monomial, Fraction], ...]  # in order, with no coefficient 0
UNIT: Polynomial = (((), ONE),)


def collect(terms: Iterable[tuple[Monomial, Fraction]]) -> Polynomial:
    sums: dict[Monomial, Fraction] = {}
    for monomial, c in terms:
        sums[monomial] = sums[monomial] + c if monomial in sums else c
        if len(monomial) > MAX_DEGREE or bits(c) > MAX_BITS:
            raise Beyond("formulas with such high powers")
    return tuple(sorted(term for term in sums.items() if term[1]))


def expanded(p: Polynomial, q: Polynomial) -> Polynomial:
    """The product."""
    if len(p) * len(q) > MAX_TERMS:
        raise Beyond("formulas that multiply out to so many terms")
    if UNIT in (p, q):
        return q if p == UNIT else p
    return collect((tuple(sorted(m + n)), a * b) for m, a in p for n, b in q)


@dataclass(frozen=True)
class Quotient:
    top: Polynomial
    bottom: Polynomial = UNIT  # Its first coefficient is 1.

    def __add__(self, other: Quotient) -> Quotient:
        if self.bottom == other.bottom:
            return quotient(collect(self.top + other.top), self.bottom)
        terms = expanded(self.top, other.bottom) + expanded(other.top, self.bottom)
        return quotient(collect(terms), expanded(self.bottom, other.bottom))

    def __neg__(self) -> Quotient:
        return Quotient(tuple((m, -c) for m, c in self.top), self.bottom)

    def __sub__(self, other: Quotient) -> Quotient:
        return self + -other

    def __mul__(self, other: Quotient) -> Quotient:
        top = expanded(self.top, other.top)
        return quotient(top, expanded(self.bottom, other.bottom))

    def __truediv__(self, other: Quotient) -> Quotient:
        return self * quotient(other.bottom, other.top)

    def symbols(self) -> set[str]:
        return {name for monomial, _ in self.top + self.bottom for name in monomial}

    def number(self) -> Optional[Fraction]:
        """Its value, if it has no symbols."""
        return None if self.symbols() else self.top[0][1] if self.top else ZERO

    def substituted(self, meaning: Callable[[str], Quotient]) -> Quotient:
        def value(p: Polynomial) -> Quotient:
            terms = (reduce(mul, map(meaning, m), constant(c)) for m, c in p)
            return sum(terms, constant(0))

        bottom = value(self.bottom)
        if not bottom.top:
            raise Undefined("a divisor may be 0")
        return value(self.top) / bottom


def quotient(top: Polynomial, bottom: Polynomial) -> Quotient:
    if not top or bottom == UNIT:
        return Quotient(top)
    factor: Polynomial = (((), 1 / bottom[0][1]),)
    return Quotient(expanded(top, factor), expanded(bottom, factor))


def constant(number: Exact) -> Quotient:
    return Quotient((((), Fraction(number)),) if number else ())


def symbol(name: str) -> Quotient:
    return Quotient((((name,), ONE),))


def control_points(quotients: Sequence[Quotient]) -> Matrix:
    """Points whose convex hull holds the quotients' values, with symbols from 0 to 1.

    The quotients are put over one denominator and written in the Bernstein basis, whose
    members are not negative. If the denominator's coefficients have one sign, every
    value is thus a weighted mean of the quotients of the coefficients.
    """
    bottoms = list(dict.fromkeys(q.bottom for q in quotients))
    polynomials = [
        reduce(expanded, [b for b in bottoms if b != q.bottom], q.top)
        for q in quotients
    ] + [reduce(expanded, bottoms)]
    degrees: dict[str, int] = {}
    for monomial in {monomial for p in polynomials for monomial, _ in p}:
        for name in monomial:
            degrees[name] = max(degrees.get(name, 0), monomial.count(name))
    if math.prod(d + 1 for d in degrees.values()) > MAX_TERMS:
        raise Beyond("a coefficient with so many ranges or irrational numbers")

    def coefficient(p: Polynomial, index: dict[str, int]) -> Fraction:
        total = ZERO
        for monomial, c in p:
            for name in set(monomial):
                k = monomial.count(name)
                c *= Fraction(math.comb(index[name], k), math.comb(degrees[name], k))
            total += c
        return total

    names = sorted(degrees)
    rows = [
        [coefficient(p, dict(zip(names, index))) for p in polynomials]
        for index in product(*(range(degrees[name] + 1) for name in names))
    ]
    if {sign(row[-1]) for row in rows} not in ({1}, {-1}):
        raise Undefined("a divisor may be 0")
    return list(dict.fromkeys(tuple(c / row[-1] for c in row[:-1]) for row in rows))


def halves(box: Box, name: str, at: Optional[Fraction] = None) -> list[Box]:
    low, high = box[name]
    at = middle(box[name]) if at is None else at
    return [{**box, name: (low, at)}, {**box, name: (at, high)}]


def span(u: Quotient) -> Range:
    """Two numbers that hold its values, with symbols from 0 to 1."""
    ends = [value for (value,) in control_points([u])]
    return min(ends), max(ends)


# A function and its argument, or "max" and two.
Call = tuple[Function, tuple[Quotient, ...]]


class Scope:
    """A box of parameters, and what can be shown of quotients all over it."""

    def __init__(self, box: Box):
        self.box = {"pi": PI, **box}
        self.calls: dict[str, Call] = {}  # by symbol
        self.symbols: dict[Call, str] = {}

    def parameter(self, name: str) -> Quotient:
        return symbol(name) if length(self.box[name]) else constant(self.box[name][0])

    def call(self, function: Function, argument: Quotient) -> Quotient:
        number = argument.number()
        if number is not None and not length(values_of(function, exactly(number))):
            return constant(values_of(function, exactly(number))[0])
        return self.symbol_of((function, (argument,)))

    def symbol_of(self, call: Call) -> Quotient:
        name = self.symbols.setdefault(call, f"#{len(self.symbols)}")
        self.calls[name] = call
        return symbol(name)

    def parameters_in(self, quotients: Iterable[Quotient]) -> list[str]:
        names = {name for q in quotients for name in q.symbols()}
        for name, (_, arguments) in reversed(self.calls.items()):
            if name in names:
                names.update(*(argument.symbols() for argument in arguments))
        return [name for name in self.box if name in names and name != "pi"]

    def enclose(
        self, quotients: Sequence[Quotient], box: Box, tangents: bool
    ) -> Matrix:
        """Points whose convex hull holds the quotients' values on a part of the box.

        The value of a function is one more range. With `tangents`, it is a linear
        function of its argument, and only the rest is one more range.
        """

        @lru_cache(maxsize=None)
        def from_0_to_1(name: str) -> Quotient:
            linear = constant(0)
            if name in box:
                values = box[name]
            elif self.calls[name][0] == "max":
                one, other = (a.substituted(from_0_to_1) for a in self.calls[name][1])
                low, high = span(one - other)
                if not low < 0 < high:
                    return one if low >= 0 else other
                values = apply("max", span(one), span(other))
            else:
                function, (argument,) = self.calls[name]
                argument = argument.substituted(from_0_to_1)
                u = span(argument)
                values = values_of(function, u)
                if tangents and length(u) and has_slopes(function, u):
                    # By the mean value theorem.
                    slopes = slopes_of(function, u)
                    linear = constant(middle(slopes)) * (argument - constant(middle(u)))
                    rest = length(slopes) * length(u) / 4
                    values = widened(values_of(function, exactly(middle(u))), rest)
            return (
                linear + constant(values[0]) + constant(length(values)) * symbol(name)
            )

        return control_points([q.substituted(from_0_to_1) for q in quotients])

    def cover(
        self, quotients: Sequence[Quotient], good: Callable[[Numbers], bool]
    ) -> Optional[Matrix]:
        """Good points whose convex hull holds all the quotients' values on the box.

        If the good points form a convex set, all values are then good. The answer is
        None if the value at some point of the box is not good, or is undefined.
        """
        names = self.parameters_in(quotients)
        curved = any(name in self.calls for q in quotients for name in q.symbols())

        def attempt(box: Box, tangents: bool) -> Optional[Matrix]:
            try:
                points = self.enclose(quotients, box, tangents)
            except Undefined:
                return None
            return points if all(map(good, points)) else None

        def share(box: Box, name: str) -> Fraction:
            return length(box[name]) / largest(self.box[name])

        boxes, found = [self.box], []
        for _ in range(MAX_BOXES):
            box = boxes.pop()
            points = attempt(box, False) or (attempt(box, True) if curved else None)
            if points:
                found += points
                if not boxes:
                    return found
                continue
            samples = [[middle(box[name]) for name in names]]
            if len(names) <= 8:
                samples += map(list, product(*(box[name] for name in names)))
            for sample in samples:
                if not attempt(
                    {**box, **dict(zip(names, map(exactly, sample)))}, False
                ):
                    return None
            widest = max(names, key=lambda name: share(box, name))
            if share(box, widest) < Fraction(1, 2 ** (BITS // 2)):
                break
            boxes += halves(box, widest)
        raise Beyond("a box on which the formulas must be enclosed so tightly")

    def always(self, u: Quotient, holds: Callable[[Fraction], bool]) -> bool:
        """Whether the value stays in a convex set."""
        return self.cover([u], lambda values: holds(values[0])) is not None

    def points(self, quotients: Sequence[Quotient]) -> Matrix:
        """Points whose convex hull holds all the quotients' values."""
        points = self.cover(quotients, lambda _: True)
        if points is None:
            raise Undefined("a function or a quotient may have no value")
        return points

    def signs(self, u: Quotient) -> set[int]:
        """The signs that a value may have."""
        number = u.number()
        if number is not None:
            return {sign(number)}
        signs = {sign(value) for (value,) in self.points([u])}
        if len(signs) > 1:  # That enclosure may have been too wide.
            for s in 1, -1:
                if self.always(u, lambda value: sign(value) == s):
                    return {s}
        return set(range(min(signs), max(signs) + 1))


# ======================================================================================
# 9. The family
# ======================================================================================

MAX_PATHS = 1_000
MAX_TESTS = 20_000  # on all those paths together
MAX_WHOLE = 2**512  # the size of an exponent, or of a floor that is found by tests
PI_AS_A_SCALE = Fraction("3.14159265359")


# A function that is tested, and a mark. Tests of it count as one if the marks agree.
Tested = tuple[Quotient, Hashable]


class Evaluation(ABC):
    """Works formulas out along one path of their tree of tests.

    A test asks for the sign of an affine function. Unless the answer is known already,
    `choose` gives it.
    """

    def __init__(self, scope: Scope, family: Family):
        self.scope, self.variables = scope, list(family.next_values)
        self.values: dict[Node, Quotient] = {}
        self.truths: dict[Node, bool] = {}
        # For each function that was tested, these hold the signs that it may still
        # have, and the sign that it has above its border.
        self.signs: dict[Tested, set[int]] = {}
        self.upwards: dict[Tested, int] = {}

    @abstractmethod
    def choose(self, function: Quotient) -> int:
        """The side of 0 on which the path goes on: -1 or 1."""

    def sign_above(self, function: Quotient) -> int:
        """The sign that a function has above the border that is tested next."""
        return 1

    def identify(self, node: Node, u: Quotient) -> Tested:
        """What a node tests when it asks for the sign of u. Multiples count as one."""
        return u / constant(u.top[-1][1]), None

    def negative(self, node: Node, u: Quotient, at_zero: Optional[bool]) -> bool:
        """Whether u < 0. At u = 0 the answer is `at_zero`; None allows either."""
        if not u.top:
            return bool(at_zero)
        tested = self.identify(node, u)
        function = tested[0]
        flip, signs = sign(u.top[-1][1] / function.top[-1][1]), self.signs.get(tested)
        if signs is None:
            signs = {-1, 0, 1} if self.varies(u) else self.scope.signs(function)
        if at_zero is not None:
            zero_side = -flip if at_zero else flip
        elif signs == {-1, 0, 1}:
            zero_side = -self.sign_above(function)
        else:
            zero_side = sum(signs) or -self.upwards.get(tested, 1)
        sides = {s or zero_side for s in signs}
        if len(sides) == 1:
            return sides.pop() == -flip
        self.upwards[tested] = self.sign_above(function)
        side = self.choose(function)
        self.signs[tested] = {s for s in signs if (s or zero_side) == side}
        return side == -flip

    def varies(self, u: Quotient) -> bool:
        return not u.symbols().isdisjoint(self.variables)

    def row(self, u: Quotient) -> list[Quotient]:
        """The coefficient of each variable, and then the constant."""
        terms: dict[Monomial, list[tuple[Monomial, Fraction]]] = {}
        for monomial, c in u.top:
            varying = tuple(name for name in monomial if name in self.variables)
            require(len(varying) < 2, "the map is not piecewise linear")
            rest = tuple(name for name in monomial if name not in varying)
            terms.setdefault(varying, []).append((rest, c))
        keys: list[Monomial] = [*((name,) for name in self.variables), ()]
        return [quotient(collect(terms.get(key, [])), u.bottom) for key in keys]

    def truth(self, node: Node) -> bool:
        if node not in self.truths:
            if node.kind in ("<", "<="):
                u, v = map(self.value, node.operands)
                self.truths[node] = self.negative(node, u - v, node.kind == "<=")
            elif node.kind == "not":
                self.truths[node] = not self.truth(node.operands[0])
            else:
                combined = all if node.kind == "and" else any
                self.truths[node] = combined(map(self.truth, node.operands))
        return self.truths[node]

    def value(self, node: Node) -> Quotient:
        if node not in self.values:
            self.values[node] = self.work_out(node)
        return self.values[node]

    def work_out(self, node: Node) -> Quotient:
        kind = node.kind
        if kind == "undefined":
            raise Undefined("no piece of the map file holds there")
        if kind == "number":
            return constant(node.number)
        if kind == "name":
            is_variable = node.name in self.variables
            return symbol(node.name) if is_variable else self.scope.parameter(node.name)
        if kind == "known":
            return self.value(node.operands[1])
        if kind == "if":
            condition, then, otherwise = node.operands
            return self.value(then if self.truth(condition) else otherwise)
        operands = [self.value(operand) for operand in node.operands]
        return self.operate(node, operands[0], operands[-1])

    def operate(self, node: Node, u: Quotient, v: Quotient) -> Quotient:
        """A node's value, from those of its first operand and its last."""
        kind = node.kind
        if kind == "+":
            return u + v
        if kind == "-":
            return u - v
        if kind == "*":
            return u * v
        if kind == "/":
            return self.divide(u, v)
        if kind == "^":
            return self.power(u, v)
        if kind == "abs":
            return -u if self.negative(node, u, None) else u
        if kind in ("min", "max"):
            return u if self.negative(node, u - v, None) == (kind == "min") else v
        if kind == "sign":
            if self.negative(node, -u, at_zero=False):
                return constant(1)
            return constant(0 if self.negative(node, -u, at_zero=True) else -1)
        if kind == "floor":
            return self.floor(node, u)
        if kind == "mod":
            return u - v * self.floor(node, self.divide(u, v))
        return self.smooth(kind, u)

    def floor(self, node: Node, u: Quotient) -> Quotient:
        def reaches(k: int) -> bool:
            if abs(k) > MAX_WHOLE:
                raise Beyond("the floor of so large a number")
            return self.negative(node, constant(k) - u, at_zero=True)

        number = u.number()
        if number is not None:
            return constant(math.floor(number))
        if reaches(0):
            low, high = 0, 1
            while reaches(high):
                low, high = high, 2 * high
        else:
            low, high = -1, 0
            while not reaches(low):
                low, high = 2 * low, low
        while high - low > 1:
            half = (low + high) // 2
            low, high = (half, high) if reaches(half) else (low, half)
        return constant(low)

    def divide(self, u: Quotient, v: Quotient) -> Quotient:
        require(not self.varies(v), "the map is not piecewise linear")
        if 0 in self.scope.signs(v):
            raise Undefined("a divisor may be 0")
        return u / v

    def power(self, u: Quotient, v: Quotient) -> Quotient:
        exponent = v.number()
        if exponent is not None and abs(exponent) > MAX_WHOLE:
            raise Beyond("formulas with such high powers")
        if exponent is not None and exponent < 0:
            return self.divide(constant(1), self.power(u, -v))
        if exponent is not None and exponent.denominator == 1:
            result = constant(1)
            for digit in f"{exponent.numerator:b}":
                result = result * result * (u if digit == "1" else constant(1))
            return result
        if exponent is not None and exponent.denominator <= MAX_ROOT and exponent < 100:
            return self.smooth(exponent, u)
        if not u.top and not self.varies(v) and self.scope.signs(v) == {1}:
            return u
        return self.smooth("exp", v * self.smooth("log", u))

    def smooth(self, function: Function, u: Quotient) -> Quotient:
        require(not self.varies(u), "the map is not piecewise linear")
        if function == "tan":
            return self.divide(self.smooth("sin", u), self.smooth("cos", u))
        if function == "tanh":
            return constant(1) - constant(2) / (self.smooth("exp", u + u) + constant(1))
        value = self.scope.call(HALF if function == "sqrt" else function, u)
        self.scope.points([value])  # It must be defined, even if it is never used.
        return value


def with_presets(family: Family, given: Box) -> Box:
    box = dict(given)
    for name in given:
        require(name in family.presets, f"the formulas have no parameter {name}")
    for name, preset in family.presets.items():
        if name not in box:
            if preset is None:
                raise Invalid(f"the parameter {name} has no value")
            box[name] = Intervals({}).enclosure(preset)
    return box


def compare(certificate: Union[Planar, Polytopes], family: Family, given: Box) -> bool:
    """Requires that the pieces hold the family. Tells if each holds one map of it."""

    def on(box: Box) -> bool:
        try:
            if isinstance(certificate, Planar):
                return compare_planar(certificate, family, Scope(box))
            compare_polytopes(certificate, family, Scope(box))
            return True
        except Undefined as error:
            raise Invalid(f"the formulas may be undefined: {error}") from None

    box = with_presets(family, given)
    for name, (low, high) in box.items():
        if low < high and low * high > 0 and only_sets_the_scale(family, name):
            box[name] = exactly(middle(box[name]))
    if only_sets_the_scale(family, "pi"):
        with suppress(Invalid):  # The pieces may also hold the maps with pi itself.
            return on({**box, "pi": exactly(PI_AS_A_SCALE)})
    return on(box)


# In the plane, each path of the tree is followed. The points that take it form a leaf.


class NoPoints(Exception):
    """A path leads to a gap of a map file that is known to have none."""


class PlanarPath(Evaluation):
    """At each fork it takes the next side of a list, and after its end adds -1 to it.

    A side that holds at most one point is never taken. The orbits that meet a
    given point start in a set without area.
    """

    def __init__(self, scope: Scope, family: Family, sides: list[int], region: Polygon):
        super().__init__(scope, family)
        self.sides, self.forks = sides, 0
        self.region = region  # holds the leaf, for all the parameters
        self.rows: list[Quotient] = []  # of its inequalities, one after another

    def work_out(self, node: Node) -> Quotient:
        if node.kind == "known" and not self.truth(node.operands[0]):
            raise NoPoints
        return super().work_out(node)

    def planar_row(self, u: Quotient) -> list[Quotient]:
        row = self.row(u)
        return row if len(row) == 3 else [row[0], constant(0), row[1]]

    def choose(self, function: Quotient) -> int:
        # Where a mean of some functions is at least 0, one of them is.
        rows = self.scope.points(self.planar_row(function))
        parts = {}
        for s in -1, 1:
            clipped = [clip(self.region, [integers(row)]) for row in scaled(s, rows)]
            parts[s] = hull(p for part in clipped for p in part)
        sides = [s for s in parts if len(parts[s]) > 1]
        side = sides[0]
        if len(sides) == 2:
            if self.forks == len(self.sides):
                self.sides.append(-1)
            side = self.sides[self.forks]
            self.forks += 1
        self.region = parts[side]
        self.rows += self.planar_row(function * constant(side))
        return side

    def may_have_area(self) -> bool:
        """Where borders only shift, this heeds that they shift together."""
        if not has_area(self.region):
            return False
        if not self.rows:
            return True
        first, *others = self.scope.points(self.rows)
        if any(p[0::3] != first[0::3] or p[1::3] != first[1::3] for p in others):
            return True
        # Seek a point, weights of the others, and a t > 0 that every row exceeds.
        reach = largest([*extent(self.region, 0), *extent(self.region, 1)])
        m = len(others)
        rows = [(0, 0, *(int(i == k) for i in range(m)), 0, 0) for k in range(m)]
        rows.append((0, 0, *[-1] * m, 0, 1))
        for k in range(0, len(first), 3):
            a, b, c = first[k : k + 3]
            shifts = [p[k + 2] - c for p in others]
            rows.append(integers([a * reach, b * reach, *shifts, -bool(a or b), c]))
        return Polytope(m + 3, rows).least_sign((*[0] * (m + 2), -1, 0)) < 0

    def normals(self) -> Matrix:
        """If the leaf lies in a line, vectors whose hull holds a normal to that."""
        if not has_area(self.region):
            return [tuple(map(Fraction, left_of(*self.region)[:2]))]
        for (function, _), signs in self.signs.items():
            if signs == {0}:
                normals = self.scope.points(self.planar_row(function)[:2])
                if not in_hull((ZERO, ZERO), normals):
                    return normals
        return []


def paths(scope: Scope, family: Family, region: Polygon) -> Iterator[PlanarPath]:
    """Each path in turn. The caller follows one before it takes the next."""
    sides: list[int] = []
    tests = 0
    for _ in range(MAX_PATHS):
        path = PlanarPath(scope, family, sides, region)
        yield path
        while sides and sides[-1] == 1:
            sides.pop()
        if not sides:
            return
        tests += len(path.rows) // 3
        if tests > MAX_TESTS:
            break
        sides[-1] = 1
    raise Beyond("formulas with so many cases")


def vast_square(ranges: Iterable[Range]) -> Polygon:
    """A theorem needs the map only near its images, but much more is compared."""
    side = widened(
        exactly(0), 10**30 * math.ceil(1 + max(largest(r) for r in ranges))
    )
    return rectangle(side, side)


def require_tiling(family: Family, scope: Scope, region: Polygon) -> None:
    for condition in family.without_area:
        for leaf in paths(scope, family, region):
            if leaf.truth(condition) and leaf.may_have_area():
                raise BadInput("the map file's pieces may overlap or leave a gap")


def needs_a_piece(certificate: Planar, leaf: PlanarPath) -> bool:
    """Whether the leaf has area, or the orbits of a set with area might meet it."""
    normals = leaf.normals()
    if not normals:
        return True
    if all(piece.least_determinant for piece in certificate.pieces):
        return False
    # A set with area is made of curves whose directions stay in the cones. Unless the
    # leaf has such a direction, each curve meets it in countably many points.
    for cell in certificate.cells:
        rays = cell.piece.derivatives(cell.rays)
        signs = {sign(a * x + b * y) for a, b in normals for x, y in rays}
        if signs not in (set(), {1}, {-1}) and meet(cell.image, leaf.region):
            return True
    return False


def meet(one: Polygon, other: Polygon) -> bool:
    """Whether two convex sets share a point, so that 0 is a difference of theirs."""
    differences = [
        tuple(Fraction(p[k], p[2]) - Fraction(q[k], q[2]) for k in (0, 1))
        for p in one
        for q in other
    ]
    return in_hull((ZERO, ZERO), differences)


def compare_planar(certificate: Planar, family: Family, scope: Scope) -> bool:
    require(len(family.next_values) <= 2, "the map has more than two variables")
    square = vast_square(certificate.extents)
    require_tiling(family, scope, square)
    region = clip(square, certificate.within)
    choices = []
    for leaf in paths(scope, family, region):
        try:
            rows = [leaf.planar_row(leaf.value(v)) for v in family.next_values.values()]
        except NoPoints:
            continue
        if needs_a_piece(certificate, leaf):
            its_map = (*rows[0], *(rows[1] if len(rows) == 2 else [constant(0)] * 3))
            pieces = [
                piece
                for piece in certificate.pieces
                if inside(leaf.region, piece.domain, strictly=False)
                and scope.cover(its_map, lambda m: in_hull(m, piece.maps))
            ]
            require(pieces, "the formulas have a piece that no listed piece holds")
            choices.append((its_map, pieces))
    kept: dict[Piece, tuple[Quotient, ...]] = {}
    for its_map, pieces in sorted(choices, key=lambda choice: len(choice[1])):
        if not any(kept.setdefault(piece, its_map) == its_map for piece in pieces):
            return False
    return True


# For polytopes, the tree is followed along the sides of each piece.


@dataclass(frozen=True)
class Term:
    """A value as it is spelt: the same operations on the same operands."""

    index: int
    exact: bool  # whether every value on the way to it is


class PolytopePath(Evaluation):
    def __init__(
        self, scope: Scope, family: Family, certificate: Polytopes, sides: list[Side]
    ):
        super().__init__(scope, family)
        self.certificate, self.sides = certificate, deque(sides)
        self.tested: dict[int, Quotient] = {}  # by border
        self.terms: dict[Node, Term] = {}
        self.spellings: dict[Hashable, int] = {}
        self.first_tests: dict[Quotient, tuple[Node, bool]] = {}  # and if it was exact
        self.in_doubt = False  # whether Crease may have made other tests

    def operate(self, node: Node, u: Quotient, v: Quotient) -> Quotient:
        numbers = u.number() is not None and v.number() is not None
        if node.kind not in WITH_BORDERS or numbers or self.varies(u) or self.varies(v):
            return super().operate(node, u, v)
        return self.without_a_test(node.kind, u, v)

    def without_a_test(self, kind: str, u: Quotient, v: Quotient) -> Quotient:
        """A function with borders, of parameters alone."""
        if kind == "min":
            return -self.without_a_test("max", -u, -v)
        if kind == "max":
            return self.scope.symbol_of((kind, (u, v)))
        if kind == "mod":
            return v * self.scope.call(kind, self.divide(u, v))
        return self.scope.call(kind, u)

    def is_exact(self, u: Quotient) -> bool:
        """Whether each coefficient is rational and affine in the ranged parameters."""
        factors = [[name for name in m if name not in self.variables] for m, _ in u.top]
        irrational = not u.symbols().isdisjoint(["pi", *self.scope.calls])
        return u.bottom == UNIT and not irrational and all(len(f) < 2 for f in factors)

    def term(self, node: Node) -> Term:
        """That of a node which has been worked out on this path."""
        if node not in self.terms:
            value = self.values[node]
            chosen = [o for o in node.operands if self.values.get(o) is value]
            if chosen:  # by an if, abs, min or max
                return self.term(chosen[0])
            parts = [self.term(operand) for operand in node.operands]
            spelling = node.kind, node.name, node.number, *parts
            index = self.spellings.setdefault(spelling, len(self.spellings))
            exact = node.kind in ("sign", "floor") or all(p.exact for p in parts)
            self.terms[node] = Term(index, exact and self.is_exact(value))
        return self.terms[node]

    def identify(self, node: Node, u: Quotient) -> Tested:
        function, _ = super().identify(node, u)
        terms = [self.term(operand) for operand in node.operands]
        exact = self.is_exact(u) and all(term.exact for term in terms)
        # Crease may simplify a term further, or enclose it more or less tightly.
        first, first_exact = self.first_tests.setdefault(function, (node, exact))
        repeated = first is not node and not (exact and first_exact)
        self.in_doubt |= repeated or not (exact or self.varies(u))
        if exact and self.varies(u):
            return function, None
        rounding = node.kind if node.kind in ("floor", "mod") else ""
        return function if self.varies(u) else u, (rounding, *terms)

    def expect(self, holds: object, why: str) -> None:
        """Requires something of the sides, unless they may belong to other tests."""
        if not holds and self.in_doubt:
            raise Beyond(f"formulas whose tests it cannot match to the sides ({why})")
        require(holds, why)

    def cube_row(self, u: Quotient) -> list[Quotient]:
        """The row of a function in the cube's coordinates."""
        *linear, offset = self.row(u)
        pairs = list(zip(linear, self.certificate.bounds))
        offset = sum((a * constant(middle(bounds)) for a, bounds in pairs), offset)
        return [*(a * constant(length(bounds) / 2) for a, bounds in pairs), offset]

    def next_border(self) -> Border:
        self.expect(self.sides, "the formulas make more tests than a piece has sides")
        return self.certificate.borders[self.sides[0][0]]

    def sign_above(self, function: Quotient) -> int:
        plane = self.next_border().plane
        rows = self.scope.points(self.cube_row(function)[:-1])
        return sign(sum(a * b for row in rows for a, b in zip(row, plane))) or 1

    def choose(self, function: Quotient) -> int:
        border, upwards = self.next_border(), self.sign_above(function)
        b, which = self.sides.popleft()
        same = self.tested.setdefault(b, function) == function
        self.expect(same, f"border {b} stands for two functions on one path")

        def near_plane(row: Numbers) -> bool:
            # Is a positive multiple within the width? The distance is convex and
            # piecewise linear in the factor, so it is least at a kink or towards 0.
            factors = [p / a for p, a in zip(border.plane, row) if p * a > 0]
            return sum(abs(p) for p in border.plane) < border.width or any(
                sum(abs(k * a - p) for p, a in zip(border.plane, row)) <= border.width
                for k in [ONE, *factors]
            )

        held = self.scope.cover(self.cube_row(function * constant(upwards)), near_plane)
        self.expect(held, f"border {b} does not hold the function that is tested there")
        return which * upwards


def compare_polytopes(certificate: Polytopes, family: Family, scope: Scope) -> None:
    same = len(family.next_values) == certificate.n
    require(same, "the map has another number of variables")
    require_tiling(family, scope, vast_square(certificate.bounds))
    # The spreads are named after these ranges, but for those of a plain map file.
    named = [] if family.without_area else family.presets
    ranges = {name: scope.box[name] for name in named if length(scope.box[name])}
    for t, piece in enumerate(certificate.pieces):
        path = PolytopePath(scope, family, certificate, piece.sides)
        values = [path.value(node) for node in family.next_values.values()]
        path.expect(not path.sides, f"piece {t} has more sides than the formulas test")
        for i, (value, bounds) in enumerate(zip(values, certificate.bounds)):
            row = path.cube_row(
                (value - constant(middle(bounds))) * constant(2 / length(bounds))
            )
            held = holds_values(scope, piece, i, row)
            require(held, f"piece {t} does not hold the map's values")
            held = all(
                holds_slope(scope, ranges, piece, i, k, row[k]) for k in range(piece.n)
            )
            require(held, f"piece {t} does not hold the map's derivative")


def holds_values(
    scope: Scope, piece: PolytopePiece, i: int, row: list[Quotient]
) -> bool:
    """Whether coordinate i of the image is within its error, all over the domain."""
    domain = Polytope(piece.n, piece.domain)

    def within_error(true: Numbers) -> bool:
        room = [
            integers(
                [e + s * (a - b) for e, a, b in zip(piece.error[i], true, piece.map[i])]
            )
            for s in (1, -1)
        ]
        return domain.inside(room, strictly=False)

    return scope.cover(row, within_error) is not None


def holds_slope(
    scope: Scope, ranges: Box, piece: PolytopePiece, i: int, k: int, slope: Quotient
) -> bool:
    """Whether entry (i, k) of the derivative is that of A + sum of t E + D."""
    rest, radius = slope - constant(piece.map[i][k]), piece.radius[i][k]
    for name, E in piece.spread.items():
        if name in ranges:
            low, high = ranges[name]
            t = (symbol(name) - constant((low + high) / 2)) * constant(2 / (high - low))
            rest -= t * constant(E[i][k])
        elif sum(entry != 0 for row in E for entry in row) == 1:
            radius += abs(E[i][k])  # Its t serves one entry, and may be any.
    return scope.always(rest, lambda value: abs(value) <= radius)


# ======================================================================================
# 10. Files and coverings
# ======================================================================================

PLANAR, POLYTOPES = "chaos-certificate/1", "chaos-polytopes/1"
MAX_TRIALS = 20_000  # of a region's condition, where a long one counts more
MAX_CUTS = 200  # that lead to one box in those trials

# Keys that add to a theorem or change it, in ways that this program does not check.
OTHER_THEOREMS = {
    "similarity": "a claim about other scales",
    "collision": "a certificate in magnified coordinates, beside a border collision",
    **dict.fromkeys(("shear", "carried", "starts"), "a certificate of a nonlinear map"),
}


@dataclass
class Proof:
    """What a valid certificate shows."""

    name: str
    parameters: Box
    families: list[Family]  # with which it was compared
    carried: bool  # whether that was only the family of its own formulas
    format: str
    rate: Fraction
    chaos: bool
    expanding: int


def read_certificate(entry: Entry) -> Union[Planar, Polytopes]:
    form = entry["format"].text()
    if form not in (PLANAR, POLYTOPES):
        raise Beyond(f"the format {form!r}")
    for key, what in OTHER_THEOREMS.items():
        if key in entry:
            raise Beyond(f'{what} ("{key}")')
    if form == PLANAR:
        return Planar(entry)
    kind = entry.get("kind", "affine").text()
    if kind != "affine":
        raise Beyond(f"a certificate of the kind {kind!r}")
    for item in entry["borders"].items() + entry["pieces"].items():
        if "frame" in item or item.get("role", "test").value != "test":
            raise Beyond("a certificate with the frames or seams of a nonlinear map")
    return Polytopes(entry)


def check_certificate(text: str, given: Optional[Family]) -> Proof:
    entry = parse_json(text)
    certificate = read_certificate(entry)
    name = entry["family"].text()
    parameters = {k: v.range() for k, v in entry["parameters"].members().items()}
    known = given or built_in(name)
    families = [known] if known else []
    if "formulas" in entry:
        text = entry["formulas"].text(MAX_TEXT)
        own = read_family(name, text) if known else carried_family(name, text)
        families += [] if own is known else [own]

    certificate.check()
    one_map_each = True
    for family in families:
        require(family.name == name, f"it names the family {name}, not {family.name}")
        one_map_each &= compare(certificate, family, parameters)
    chaos = one_map_each and certificate.condition_5_spreading()
    return Proof(
        name,
        with_presets(families[0], parameters) if families else parameters,
        families,
        carried=bool(families) and not known,
        format=entry["format"].text(),
        rate=certificate.rate,
        chaos=chaos,
        expanding=certificate.expanding if chaos else 1,
    )


def located(fault: Invalid, place: str) -> str:
    cell = "" if fault.cell is None else f", cell {fault.cell}"
    part = f"condition {fault.condition}" if fault.condition else "family"
    return f"{place}{cell}, {part}: {fault}"


def check_file(path: Path, given: Optional[Family]) -> Report:
    data = read_bytes(path)
    lines = json_lines(decode(data))
    if not lines:
        raise BadInput("the file holds no certificate")
    proofs, faults = [], []
    for line, text in lines:
        try:
            proofs.append(check_certificate(text, given))
        except Invalid as fault:
            faults.append((line, fault))
        except BadInput as error:
            raise BadInput(f"line {line}: {error}") from None
        except Beyond as error:
            raise Beyond(f"{error}, on line {line}") from None
    return with_digest(file_report(proofs, faults), hashlib.sha256(data).hexdigest())


def shortest_decimal(low: Fraction, high: Fraction) -> Fraction:
    """One of the shortest decimals in the middle half of a range."""
    low, high = widened((low, high), (low - high) / 4)
    decimals = (Fraction(math.ceil(low * 10**k), 10**k) for k in count())
    return next(number for number in decimals if number <= high)


def parameter_value(text: str) -> Range:
    """A number or a formula, as it is given on the command line."""
    if re.fullmatch(f"[+-]?{DECIMAL}-[+-]?{DECIMAL}", in_ascii(text)):
        raise BadInput(f"request.json: {text} is a mistyped range")
    with suppress(BadInput):
        return exactly(parse_number(text))
    return Intervals({}).enclosure(parse(text, []))


class Covering:
    """The covering for chaos in a folder. To make one is to check it."""

    def __init__(self, folder: Path, request: Entry, given: Optional[Family]):
        self.folder = folder
        self.name = request["map"].text()
        family = given or built_in(self.name)
        self.from_folder = not family
        if not family:
            known = "mapFile" in request
            require(known, f"the family {self.name} is unknown; give it with --map")
            family = carried_family(self.name, request["mapFile"].text(MAX_TEXT))
        same = family.name == self.name
        require(same, f"it names the family {self.name}, not {family.name}")
        self.family = family

        self.whole: Box = {}
        self.axes: list[str] = []  # the parameters that have a range
        self.words: list[str] = []  # to show to the reader
        for word in request["box"].text(MAX_LENGTH).split():
            self.read_parameter(word)
        require(self.axes, "no parameter has a range")
        same = set(self.whole) == set(family.presets)
        require(same, f"the box does not have the parameters of {self.name}")
        self.format = request.get("format", PLANAR).text()
        self.where = request.get("where", "").text(2000)
        self.region = parse(self.where, self.whole, True) if self.where else None

        summary = parse_json(decode(read_bytes(folder / "covering.json")))
        known = summary["format"].value == "crease-covering/1"
        require(known, "covering.json is not in the format crease-covering/1")
        self.finished = summary["finished"].value
        require(isinstance(self.finished, bool), '"finished" is not true or false')
        same = summary.get("proves", "chaos").value == "chaos"
        require(same, "covering.json states another claim than request.json")

        self.proofs: list[Proof] = []
        self.claimed = self.proved = self.outside = ZERO  # volumes
        self.tiles: set[str] = set()
        self.check_levels(summary["levels"].integer(0, 61))
        same = summary["boxes"].integer() == len(self.proofs)
        require(same, "covering.json has another count of boxes than the index")
        same = summary["provedVolume"].number() == self.claimed
        require(same, "covering.json has another volume than the index")
        if self.region:
            require(self.has_a_point(self.region), "the region is empty")

    def read_parameter(self, word: str) -> None:
        name, _, value = word.partition("=")
        low, colon, high = value.partition(":")
        if not is_name(name) or name in self.whole:
            raise BadInput(f"request.json: the box has {word!r}")
        if not colon:
            self.whole[name] = parameter_value(value)
            if length(self.whole[name]):  # In brackets, a difference is not a range.
                shown = f"({value})" if "-" in in_ascii(value)[1:] else value
                self.words.append(f"{name}={shown}")
                return
        else:
            start, end = parameter_value(low), parameter_value(high)
            if length(start) or length(end):
                raise Beyond("a range with an end that is not rational")
            if start > end:
                raise BadInput(f"request.json: the range of {name} is reversed")
            self.whole[name] = start[0], end[0]
            self.axes += [name] if start < end else []
        self.words.append(box_text({name: self.whole[name]}))

    def volume(self, box: Box) -> Fraction:
        return Fraction(math.prod(length(box[name]) for name in self.axes))

    def check_levels(self, levels: int) -> None:
        boxes = [("b", self.whole)]
        for level in range(levels):
            require(boxes, f"covering.json has a level {level}, but no box is open")
            boxes = [
                (address + str(digit), half)
                for address, box in self.check_level(level, deque(boxes))
                for digit, half in enumerate(halves(box, self.longest_side(box)))
            ]
        for part in "index", "certificates":
            for file in self.folder.glob(part + "/[0-9][0-9]-*"):
                under_way = not self.finished and int(file.name[:2]) >= levels
                known = file.stem in self.tiles or under_way
                require(known, f"{part}/{file.name} is no part of the covering")

    def longest_side(self, box: Box) -> str:
        return max(self.axes, key=lambda name: length(box[name]))

    def check_level(
        self, level: int, boxes: deque[tuple[str, Box]]
    ) -> Iterator[tuple[str, Box]]:
        """Checks that the tiles list just these boxes, and gives the open ones."""
        for number in count():
            if not boxes:
                return
            tile = f"{level:02}-{number:06}"
            index, certificates = self.read_tile(tile)
            self.tiles.add(tile)
            for line in index:
                address, box = boxes.popleft() if boxes else ("no more", {})
                name, _, fate = line.partition(" ")
                require(name == address, f"tile {tile} has {name}; expected {address}")
                if fate.startswith("proved "):
                    require(certificates, f"box {name} has no certificate")
                    self.check_proved(name, box, fate, certificates.popleft())
                elif fate == "outside":
                    outside = self.region and not Intervals(box).can_be(
                        True, self.region
                    )
                    require(outside, f"box {name} is not outside the region")
                    self.outside += self.volume(box)
                elif fate == "open":
                    yield address, box
                else:
                    known = fate in ("periodic", "divergent", "aperiodic")
                    require(known, f"box {name} has the unknown fate {fate!r}")
            require(not certificates, f"tile {tile} has a certificate too many")

    def read_tile(self, tile: str) -> tuple[list[str], deque[str]]:
        index = self.folder / "index" / f"{tile}.txt"
        require(index.is_file(), f"the index of tile {tile} is missing")
        head, *lines = index.read_bytes().decode("ascii", "replace").splitlines() or [
            ""
        ]
        known = re.fullmatch("crease-index/[12] [0-9a-f]{8}", head)
        require(known and lines, f"the index of tile {tile} is damaged")
        certificates = self.folder / "certificates" / f"{tile}.jsonl"
        text = decode(read_bytes(certificates)) if certificates.exists() else ""
        return lines, deque(line for _, line in json_lines(text))

    def check_proved(self, address: str, box: Box, fate: str, text: str) -> None:
        line = re.fullmatch(r"proved (\S+)(?: ([0-9]{1,2}))?", fate)
        if not line:
            raise Invalid(f"box {address} has the unknown fate {fate!r}")
        try:
            rate = parse_number(line[1])
            proof = check_certificate(text, self.family)
        except Invalid as fault:
            raise Invalid(located(fault, f"box {address}")) from None
        except BadInput as error:
            raise Invalid(f"box {address}: {error}") from None
        for name, (low, high) in box.items():
            start, end = proof.parameters[name]
            irrational = low < high and name not in self.axes
            same = (
                start <= low and high <= end
                if irrational
                else (start, end) == (low, high)
            )
            require(same, f"the certificate of box {address} is for another {name}")
        require(proof.format == self.format, f"box {address} has another format")
        require(proof.rate == rate, f"box {address} has another rate in the index")
        enough = proof.expanding >= int(line[2] or 1)
        require(enough, f"box {address} has fewer exponents than the index says")
        self.proofs.append(proof)
        self.claimed += self.volume(box)
        self.proved += self.volume(box) if proof.chaos else 0

    def has_a_point(self, region: Node) -> bool:
        """Tries short decimals and corners, in ever smaller boxes."""
        boxes = deque([(self.whole, 0)])
        trials = MAX_TRIALS // (1 + len(self.where) // 40)
        while trials > 0:
            if not boxes:
                return False
            box, cuts = boxes.popleft()
            trials -= 1
            if not Intervals(box).can_be(True, region):
                continue
            short = [shortest_decimal(*box[name]) for name in self.axes]
            for values in [short, *product(*(box[name] for name in self.axes))]:
                trial = {**box, **dict(zip(self.axes, map(exactly, values)))}
                trials -= 1
                if not Intervals(trial).can_be(False, region):
                    return True
            if cuts == MAX_CUTS:
                break
            name = max(self.axes, key=lambda a: length(box[a]) / length(self.whole[a]))
            parts = halves(box, name, shortest_decimal(*box[name]))
            boxes += [(part, cuts + 1) for part in parts]
        raise Beyond("a region in which a point is so hard to find")


def check_folder(folder: Path, given: Optional[Family]) -> Report:
    request = parse_json(decode(read_bytes(folder / "request.json")))
    if (request["format"].value, request["kind"].value) != ("crease-work/1", "cover"):
        raise BadInput("request.json is not that of a covering")
    fields = request["fields"]
    claim = fields.get("claim", "chaos").text()
    if claim != "chaos":
        atlas = (folder / "chaos").is_dir()
        advice = f"Its chaos alone can be checked in {folder / 'chaos'}." * atlas
        raise Beyond(f"a covering for the claim {claim!r}", advice)
    try:
        report = covering_report(Covering(folder, fields, given))
    except (Invalid, BadInput, Undefined) as fault:
        report = invalid_report("the covering", [str(fault)], {})
    if (folder / "stable").exists():
        found = report.fields.get("reason") or "; ".join(report.lines[:2])
        raise Beyond("the stable half of an atlas", f"Of its chaos alone: {found}.")
    digest = hashlib.sha256()
    for pattern in "request.json", "covering.json", "index/[!.]*", "certificates/[!.]*":
        for file in sorted(folder.glob(pattern)):
            digest.update(read_bytes(file))
    return with_digest(report, digest.hexdigest())


# ======================================================================================
# 11. The report
# ======================================================================================


@dataclass
class Report:
    lines: list[str]  # paragraphs, and indented lines that are never wrapped
    fields: dict[str, object]


def rounded_down(number: Fraction, digits: int) -> decimal.Decimal:
    context = decimal.Context(digits, decimal.ROUND_DOWN)
    return context.divide(number.numerator, number.denominator)


def exact_text(number: Fraction) -> str:
    """A decimal if there is one, or else a fraction."""
    short = rounded_down(number, bits(number))
    return f"{short:f}" if Fraction(short) == number else str(number)


def box_text(box: Box) -> str:
    ranges = {name: ":".join(map(exact_text, sorted(set(box[name])))) for name in box}
    return " ".join(f"{name}={text}" for name, text in ranges.items())


def name_text(name: str) -> str:
    """A family's name, in quotes if a part of it could be taken for a parameter."""
    plain = re.fullmatch("[A-Za-z0-9_:.-]+", name)
    return name if plain else json.dumps(name, ensure_ascii=False)


def counted(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}"


def invalid_report(what: str, reasons: list[str], fields: dict[str, object]) -> Report:
    lines = [f"invalid: {what}", "", *("  " + reason for reason in reasons[:10]), ""]
    lines.append("An invalid certificate proves nothing, for chaos or against it.")
    return Report(lines, {"valid": False, **fields, "reason": reasons[0]})


def valid_report(proofs: list[Proof]) -> Report:
    chaos = all(proof.chaos for proof in proofs)
    headline = "valid: " + counted(len(proofs), "certificate", "certificates")
    return Report(
        [
            headline
            if chaos
            else headline + ", but only the exponent is shown, not chaos"
        ],
        {
            "valid": True,
            "proves": "chaos" if chaos else "exponent",
            "certificates": len(proofs),
            "familyChecked": all(proof.families for proof in proofs),
        },
    )


def formula_lines(family: Family) -> list[str]:
    return ["    " + statement for statement in family.statements]


def add_theorem(report: Report, maps: list[str], proofs: list[Proof]) -> None:
    """States what the proofs show of some maps, which are described by lines."""
    rate = min(proof.rate for proof in proofs)
    expanding = min(proof.expanding for proof in proofs)
    bound = rounded_down(log(rate)[0], 9)
    report.fields.update(
        rate=exact_text(rate), exponentBound=bound, expanding=expanding
    )
    some = "a Lyapunov exponent"
    if expanding > 1:
        some = f"{expanding} Lyapunov exponents"
    claim = (
        "Then there is a compact set X, with interior, that f maps into its interior. "
        "Every orbit in X, whichever piece is taken on a border, has "
        f"{some} of at least ln({exact_text(rate)}) >= {bound:f}. "
    )
    if all(proof.chaos for proof in proofs):
        claim += (
            "And f has sensitive dependence: for some delta > 0, every non-empty open "
            "set in X has an image of diameter delta or more."
        )
    else:
        claim += (
            "Sensitive dependence is not shown, so this is no proof of chaos: such "
            "orbits can all tend to one point."
        )
    if any(proof.format == PLANAR and proof.families for proof in proofs):
        claim += (
            " If the formulas have a value that only a border takes, such as sign(0), "
            "f has a limit from one side in its place."
        )
    report.lines += ["", "Theorem. Let f be any of these maps:", *maps, claim]


def with_digest(report: Report, sha256: str) -> Report:
    lines = [*report.lines, "", f"SHA-256: {sha256}"]
    return Report(lines, {**report.fields, "sha256": sha256})


def file_report(proofs: list[Proof], faults: list[tuple[int, Invalid]]) -> Report:
    total = len(proofs) + len(faults)
    if faults:
        line, first = faults[0]
        report = invalid_report(
            f"{len(faults):,} of " + counted(total, "certificate", "certificates"),
            [located(fault, f"line {number}") for number, fault in faults],
            {"certificates": total, "line": line},
        )
        report.fields.update({"condition": first.condition} if first.condition else {})
        report.fields.update({} if first.cell is None else {"cell": first.cell})
    else:
        report = valid_report(proofs)
        groups: dict[tuple[str, ...], list[Proof]] = {}
        for proof in proofs:
            formulas = formula_lines(proof.families[0]) if proof.families else []
            groups.setdefault((name_text(proof.name), *formulas), []).append(proof)
        maps = []
        for (name, *formulas), members in groups.items():
            if not formulas:
                maps.append(f"  the maps that the pieces allow, said to be {name}")
                continue
            maps += [
                f"  {name} {box_text(p.parameters)}".rstrip() for p in members[:10]
            ]
            if len(members) > 10:
                maps.append(f"  and those of {len(members) - 10:,} more certificates")
            maps += formulas
        add_theorem(report, maps, proofs)
        report.lines += [
            "",
            "Checked as well: the pieces hold these formulas at the stated parameters."
            if report.fields["familyChecked"]
            else "The family was not checked where no formulas are shown, so its name "
            "and parameters vouch for nothing. Give it with --map.",
        ]
        report.fields["familyCarried"] = any(proof.carried for proof in proofs)
        report.fields["formulas"] = [
            "; ".join(line.strip() for line in lines) for _, *lines in groups if lines
        ]
    report.fields["invalid"] = len(faults)
    return report


def covering_report(covering: Covering) -> Report:
    report = valid_report(covering.proofs)
    if not covering.proofs:
        del report.fields["proves"]
    proofs = [proof for proof in covering.proofs if proof.chaos]
    total, proved = covering.volume(covering.whole), covering.proved
    unproved = total - proved - covering.outside
    report.fields.update(
        familyFromFolder=covering.from_folder,
        finished=covering.finished,
        map=covering.name,
        formulas=["; ".join(covering.family.statements)],
        boxes=len(proofs),
        provedVolume=rounded_down(proved, 30),
        totalVolume=rounded_down(total, 30),
        provedShare=exact_text(proved / total),
        wholeBox=proved == total,
    )
    maps = ["  " + " ".join([name_text(covering.name), *covering.words])]
    if covering.where:
        report.fields.update(where=covering.where, wholeRegion=not unproved)
        maps.append(f"  for which {covering.where}")
    if unproved:
        maps.append("  within one of the boxes that are proved")
    extent = "the whole region" if covering.where else "the whole box"
    report.lines.append(
        f"proved: {'' if unproved else extent + ', '}a volume of "
        f"{rounded_down(proved, 30):f} out of {rounded_down(total, 30):f}, in "
        + counted(len(proofs), "box", "boxes")
    )
    if proofs:
        add_theorem(report, maps + formula_lines(covering.family), proofs)
    if unproved:
        report.lines += ["", "The rest is undecided, which never means no chaos."]
    if not covering.finished:
        report.lines += ["", "The run is unfinished; its complete levels are counted."]
    return report


def printable(text: str) -> str:
    """The text, with nothing in it that could move a terminal's cursor."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def report_text(report: Report, as_json: bool) -> str:
    if as_json:
        members = [
            f'  "{key}": {v if isinstance(v, decimal.Decimal) else json.dumps(v)}'
            for key, v in report.fields.items()
        ]
        return "{\n" + ",\n".join(members) + "\n}"
    lines = map(printable, report.lines)
    return "\n".join(s if s.startswith("  ") else textwrap.fill(s, 88) for s in lines)


def show(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:  # The reader has gone, so the rest is thrown away.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def given_family(word: str) -> Family:
    """What --map names: a built-in family, a file, a gallery map, or formulas."""
    gallery = Path(__file__).resolve().parent.parent / "examples" / "gallery"
    if word in BUILT_IN:
        return read_family(word, BUILT_IN[word])
    for path in Path(word), gallery / f"{word}.map":
        if os.path.isfile(path):
            return read_family(own_name(path.stem), decode(read_bytes(path)))
    if "=" not in word:
        raise BadInput(f"--map: {word} is no family, file or formula")
    return read_family("typed", word)


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="check.py",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("path", metavar="FILE|FOLDER", type=Path, help="what to check")
    parser.add_argument(
        "--map",
        help="the family that the proofs must be of: a name, a file or formulas",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    options = parser.parse_args(arguments)
    sys.setrecursionlimit(6000)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")

    status = 2
    try:
        given = None if options.map is None else given_family(options.map)
        check = check_folder if options.path.is_dir() else check_file
        report = check(options.path, given)
        show(report_text(report, options.json))
        return 0 if report.fields["valid"] else 1
    except (BadInput, Undefined, PermissionError) as error:
        message = f"{options.path}: {error}"
    except RecursionError:
        message = f"{options.path}: the formulas are nested too deeply"
    except Beyond as error:
        message = (
            f"{options.path}: beyond this checker: {error}. It is called neither valid "
            f"nor invalid; use `crease check`. {error.advice}"
        ).rstrip()
    except KeyboardInterrupt:
        status, message = 130, "interrupted"
    except Exception as error:
        status, message = 3, f"failed: {type(error).__name__}: {error}"
    print("check.py: " + printable(message), file=sys.stderr)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
