#!/usr/bin/env python3
"""Prints the processor time of real programs on lavapipe with no layer, this layer and the Khronos layer.

It needs a display and a build tree; `scripts/benchmark clients` provides both.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROUNDS = 15
LEAN = ":".join(f"VK_VALIDATION_FEATURE_DISABLE_{part}_EXT" for part in ("THREAD_SAFETY", "UNIQUE_HANDLES", "SHADERS"))
# The pictures are tiny, so that drawing them in software does not drown the calls.
CLIENTS = {
    "`glmark2` through Zink, 1,000 frames of `ideas`": "glmark2 --off-screen --size 32x32 --benchmark ideas:nframes=1000",
    "`vkcube`, 2,000 frames": "vkcube --c 2000 --width 32 --height 32 --present_mode 0",
    "Start-up: `vkcube`, one frame": "vkcube --c 1 --width 32 --height 32",
}

Environment = dict[str, str]


def make_setups(build: Path, scratch: str) -> dict[str, Environment]:
    drivers = sorted(Path("/usr/share/vulkan/icd.d").glob("lvp_icd*.json"))
    if not drivers:
        sys.exit("client_cost.py: lavapipe is not installed")
    plain = {name: value for name, value in os.environ.items() if not name.startswith("VK_")}
    plain.update(
        VK_ICD_FILENAMES=":".join(map(str, drivers)), VK_LOADER_DEBUG="layer", GALLIUM_DRIVER="zink",
        LIBGL_ALWAYS_SOFTWARE="1", LP_NUM_THREADS="0",
        XDG_DATA_HOME=scratch, XDG_CACHE_HOME=scratch, XDG_RUNTIME_DIR=scratch,
    )
    return {
        "No layer": plain,
        "This layer": {
            **plain, "VK_INSTANCE_LAYERS": "VK_LAYER_QUERY_checks",
            "VK_LAYER_PATH": str(build / "share/vulkan/explicit_layer.d"),
        },
        "Khronos, lean": {
            **plain, "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation", "VK_LAYER_PATH": str(build / "tests/peer"),
            "VK_LAYER_DISABLES": LEAN,
        },
    }


def children_milliseconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return (usage.ru_utime + usage.ru_stime) * 1000


def time_client(command: str, environment: Environment, scratch: str) -> float:
    before = children_milliseconds()
    result = subprocess.run(command.split(), env=environment, cwd=scratch, capture_output=True, text=True, errors="replace")
    if result.returncode:
        sys.exit(f"client_cost.py: '{command}' failed:\n{result.stdout[-1000:]}{result.stderr[-1000:]}")
    layer = environment.get("VK_INSTANCE_LAYERS")
    if layer and f'Inserted device layer "{layer}"' not in result.stderr:
        sys.exit(f"client_cost.py: '{command}' did not load {layer}")
    return children_milliseconds() - before


def print_row(title: str, command: str, setups: dict[str, Environment], scratch: str) -> None:
    # The setups take turns, and the first round only fills the caches.
    rounds = [[time_client(command, setup, scratch) for setup in setups.values()] for _ in range(ROUNDS + 1)][1:]
    cells = [f"{statistics.median(times[0] for times in rounds):.0f} ms"]
    for index in range(1, len(setups)):
        low, middle, high = statistics.quantiles([times[index] - times[0] for times in rounds], n=4)
        cells.append(f"{middle:+.1f} ms ({low:+.0f} to {high:+.0f})")
    print(f"| {title} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("Usage: client_cost.py BUILD_FOLDER")
    with tempfile.TemporaryDirectory() as scratch:
        setups = make_setups(Path(sys.argv[1]).resolve(), scratch)
        print(f"| Processor time | {' | '.join(setups)} |\n|---|--:|--:|--:|")
        for title, command in CLIENTS.items():
            print_row(title, command, setups, scratch)


if __name__ == "__main__":
    main()
