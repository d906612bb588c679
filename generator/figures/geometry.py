"""Plane geometry in points. A point is the complex number x + iy, with y running down the page."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

Point = complex
LEFT, RIGHT, UP, DOWN = -1 + 0j, 1 + 0j, -1j, 1j


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def around(points: Sequence[Point]) -> "Box":
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def center(self) -> Point:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> list[Point]:
        left, top, right, bottom = self
        return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        left, top, right, bottom = self
        if start.imag <= top >= end.imag or start.imag >= bottom <= end.imag:
            return False
        if start.real <= left >= end.real or start.real >= right <= end.real:
            return False
        sides = [cross(end - start, corner - start) for corner in self.corners]
        return min(sides) < 0 < max(sides)

    def passage(self, start: Point, along: Point) -> tuple[float, float]:
        """How far along a line that crosses the box it enters, and how far it leaves."""
        near, far = (corner - start for corner in self.corners[::2])
        axes = ((near.real, far.real, along.real), (near.imag, far.imag, along.imag))
        spans = [sorted((low / pace, high / pace)) for low, high, pace in axes if pace]
        return max(span[0] for span in spans), min(span[1] for span in spans)


def cross(a: Point, b: Point) -> float:
    return a.real * b.imag - a.imag * b.real


def unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else RIGHT


def distance_to_segment(point: Point, start: Point, end: Point) -> float:
    turned = (point - start) * unit(end - start).conjugate()
    return abs(turned - min(max(turned.real, 0), abs(end - start)))


def heading(degrees: float) -> Point:
    """The direction at that angle anticlockwise from the right, as seen on the page."""
    return cmath.rect(1, -math.radians(degrees))


def spread(low: float, high: float, count: int) -> list[float]:
    """Evenly spaced values with both ends; a single value stands in the middle."""
    if count == 1:
        return [(low + high) / 2]
    return [low + (high - low) * index / (count - 1) for index in range(count)]


def loose_shares(sizes: Sequence[float | None]) -> list[float]:
    """Fractions that keep the order of the sizes but not their ratios; all equal if any size is secret."""
    known = [size for size in sizes if size is not None and 0 < size < math.inf]
    if len(known) < len(sizes):
        return [1 / len(sizes)] * len(sizes)
    weights = [max(math.sqrt(size / max(known)), 0.3) for size in known]
    return [weight / sum(weights) for weight in weights]


def simplified(points: Sequence[Point], tolerance: float = 0.08) -> list[Point]:
    """The same line through fewer points (Ramer, Douglas and Peucker)."""
    if len(points) < 3:
        return list(points)
    start = points[0]
    errors = [distance_to_segment(point, start, points[-1]) for point in points]
    worst = errors.index(max(errors))
    if errors[worst] <= tolerance:
        return [start, points[-1]]
    return simplified(points[: worst + 1], tolerance)[:-1] + simplified(points[worst:], tolerance)


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """Andrew's monotone chain."""
    ordered = sorted(set(points), key=lambda point: (point.real, point.imag))
    hull: list[Point] = []
    for side in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for point in side:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], point - chain[-1]) <= 1e-9:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull


Step = tuple[Point, ...]  # one point for a straight line; two controls and a point for a Bézier curve
Path = list[Step]


def through(points: Iterable[Point]) -> Path:
    return [(point,) for point in points]


def flattened(path: Sequence[Step]) -> list[Point]:
    """Points along a path, close enough to stand for its curves. An empty step closes it."""
    points: list[Point] = []
    for step in path:
        if len(step) == 3:
            a, b, c, d = points[-1], *step
            points += [
                (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d
                for t in (0.2, 0.4, 0.6, 0.8)
            ]
        points.append(step[-1] if step else points[0])
    return points


def arc(center: Point, rx: float, ry: float, start: float = 0, end: float = 360) -> Path:
    """Part of an ellipse, between angles as `heading` measures them."""

    def stretched(vector: Point) -> Point:
        return center + complex(vector.real * rx, vector.imag * ry)

    path: Path = [(stretched(heading(start)),)]
    for low, high in pairwise(spread(start, end, max(math.ceil(abs(end - start) / 90), 1) + 1)):
        pull = 4j / 3 * math.tan(math.radians(high - low) / 4)
        controls = (heading(low) * (1 - pull), heading(high) * (1 + pull), heading(high))
        path.append(tuple(map(stretched, controls)))
    return path


def circle(center: Point, radius: float) -> Path:
    return arc(center, radius, radius)


def zigzag(start: Point, end: Point, teeth: int, depth: float) -> list[Point]:
    side = unit(end - start) * 1j * depth
    peaks = (start + (end - start) * (index + 0.5) / teeth + side * (-1) ** index for index in range(teeth))
    return [start, *peaks, end]
