"""Prints the peak memory that a log of 2 million rows adds to that with a short one, in bytes a row.

Usage: logs.py GIMBAL [KIND...], on a display.
"""

import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

LONG, SHORT = 2_000_000, 2_000
KINDS = ["steady", "quaternions", "angles", "both", "zip", "pipe"]


def write(folder: Path, kind: str, rows: int) -> Path:
    """Writes 100 rows a second. Every clock but the steady one jitters, to the nanosecond, which takes most room."""
    random = np.random.default_rng(1)
    seconds = (np.arange(rows) + (kind != "steady") * random.uniform(0, 0.9, rows)) / 100
    angles = np.column_stack([170 * np.sin(seconds / 3), 70 * np.sin(seconds / 1.3), 120 * np.sin(seconds / 2.1)])
    parts = {"qx,qy,qz,qw": Rotation.from_euler("ZYX", angles, degrees=True).as_quat(), "yaw (deg),pitch (deg),roll (deg)": angles}
    names = {"angles": list(parts)[1:], "both": list(parts)}.get(kind, list(parts)[:1])
    path = folder / f"{rows}.csv"
    np.savetxt(path, np.column_stack([seconds, *map(parts.get, names)]), "%.9f", ",", header=",".join(["time (s)", *names]), comments="")
    if kind == "angles":
        path.write_text("# form: aerospace\n" + path.read_text())
    if kind != "zip":
        return path
    with zipfile.ZipFile(path.with_suffix(".zip"), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.write(path, path.name)
    return path.with_suffix(".zip")


def animation(gimbal: str, log: Path, piped: bool) -> list[int]:
    """Returns the peak KiB of making a GIF."""
    command = ["/usr/bin/time", "-f", "%M", gimbal, "play", "-" if piped else str(log), "--out", str(log.with_suffix(".gif"))]
    run = subprocess.run(command, input=log.read_bytes() if piped else b"", capture_output=True, check=True)
    return [int(run.stderr.split()[-1])]


def window(gimbal: str, log: Path) -> list[int]:
    """Returns the peak KiB after playing, after changing card, and after opening the log again."""

    def xdotool(*words: str) -> None:
        subprocess.run(["xdotool", *words], check=True, stdout=subprocess.DEVNULL)
        time.sleep(1)

    def figure(file: str, name: str) -> int:
        return int(Path(f"/proc/{process.pid}/{file}").read_text().split(name + ":")[1].split()[0])

    def collections() -> int:
        return sum(line.startswith("gc ") for line in trace.read_text().splitlines())

    def peak(reads: int) -> int:
        """Waits for the reading to end, and then for garbage to pile up until it is collected, which idle keys hasten."""
        size = log.stat().st_size
        read = -size
        while figure("io", "rchar") - read > min(size / 4, 1e6):
            read = figure("io", "rchar")
            time.sleep(4)
        if read < reads * size:
            sys.exit(f"{gimbal} has not read {log} {reads} times")
        before = collections()
        while collections() < before + 1:
            xdotool("type", "--delay", "2", "x" * 300)
        return figure("status", "VmHWM")

    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder, "trace")
        with trace.open("w") as errors:
            settings = {"XDG_CONFIG_HOME": folder, "GODEBUG": "gctrace=1"}
            process = subprocess.Popen([gimbal, "play", str(log)], env=os.environ | settings, stderr=errors)
        try:
            xdotool("search", "--sync", "--onlyvisible", "--name", "Gimbal", "windowfocus")
            peaks = [peak(1)]
            xdotool("key", "2")
            peaks.append(peak(1))
            xdotool("key", "ctrl+o")
            xdotool("type", "--delay", "60", str(log))
            time.sleep(2)
            xdotool("key", "Return")
            return [*peaks, peak(2)]
        finally:
            process.kill()
            process.wait()


def added(long: list[int], short: list[int]) -> str:
    return " ".join(f"{1024 * (more - less) / (LONG - SHORT):.0f}" for more, less in zip(long, short))


def main(gimbal: str, kinds: list[str]) -> None:
    print("Bytes a row: for a GIF; and in the window, after playing, changing card and opening the log again")
    for kind in kinds:
        with tempfile.TemporaryDirectory() as folder:
            logs = [write(Path(folder), kind, rows) for rows in (LONG, SHORT)]
            figures = f"GIF {added(*(animation(gimbal, log, kind == 'pipe') for log in logs))}"
            if kind != "pipe":
                figures += f"\twindow {added(*(window(gimbal, log) for log in logs))}"
            print(f"{kind}\t{figures}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:] or KINDS)
