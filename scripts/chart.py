#!/usr/bin/env python3
"""Draws the benchmark's table of the engine, read from standard input, as an SVG chart on standard output."""

import math
import re
import sys
from html import escape

SERIES = [("This layer", "#1b7f5c"), ("The same, handles never reused", "#6fbfa3"), ("Khronos, lean", "#d98e04")]
UNITS = {"ns": 1.0, "µs": 1e3, "ms": 1e6}
DECADES = ["1 ns", "10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms"]
LEFT, TOP, DECADE_WIDTH, BAR_HEIGHT, ROW_HEIGHT = 300, 56, 72, 11, 46

Row = tuple[str, list[str]]


def read_rows(text: str) -> list[Row]:
    time, ratio = r" ([\d.]+ [nµm]s) \|", r" \d+ \|"
    rows = re.findall(r"^\| ([^|]+) \|" + (time + time + ratio) * 2, text, re.M)
    return [(title, [ours, never_reused, khronos]) for title, ours, khronos, never_reused, _ in rows]


def bar_length(time: str) -> float:
    number, unit = time.split()
    return DECADE_WIDTH * math.log10(max(float(number) * UNITS[unit], 1))


def label(x: float, y: float, text: str, anchor: str = "start", size: int = 12) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" font-size="{size}">{escape(text)}</text>'


def bar(x: float, y: float, length: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{length:.1f}" height="{BAR_HEIGHT}" fill="{colour}"/>'


def draw(rows: list[Row]) -> str:
    bottom = TOP + ROW_HEIGHT * len(rows)
    width, height = LEFT + DECADE_WIDTH * len(DECADES) - 30, bottom + 26
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif">',
        '<rect width="100%" height="100%" fill="white"/>',
        label(LEFT, 20, "Time added to the driver's, on a logarithmic scale: shorter is better", size=14),
    ]
    for index, (name, colour) in enumerate(SERIES):
        parts += [bar(LEFT + 220 * index, 31, BAR_HEIGHT, colour), label(LEFT + 220 * index + 16, 41, name)]
    for index, name in enumerate(DECADES):
        x = LEFT + DECADE_WIDTH * index
        parts += [f'<path d="M{x} {TOP - 4}V{bottom}" stroke="#e3e3e3"/>', label(x, bottom + 16, name, "middle")]
    for index, (title, times) in enumerate(rows):
        parts.append(label(LEFT - 8, TOP + ROW_HEIGHT * index + 22, title, "end"))
        for place, (time, (_, colour)) in enumerate(zip(times, SERIES)):
            y = TOP + ROW_HEIGHT * index + (BAR_HEIGHT + 1) * place
            parts += [bar(LEFT, y, bar_length(time), colour), label(LEFT + bar_length(time) + 4, y + 9, time, size=10)]
    return "\n".join([*parts, "</svg>"])


def main() -> int:
    rows = read_rows(sys.stdin.read())
    if not rows:
        print("chart.py: standard input has no table of overheads; give it the benchmark's output", file=sys.stderr)
        return 1
    print(draw(rows))
    return 0


if __name__ == "__main__":
    sys.exit(main())
