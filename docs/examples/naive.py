"""Reads rows of w,x,y,z, and adds yaw, pitch and roll by the textbook formula, which fails at gimbal lock."""

import sys
from math import asin, atan2, degrees


def angles(w: float, x: float, y: float, z: float) -> list[float]:
    yaw = atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z))
    pitch = asin(max(-1.0, min(1.0, 2 * (w * y - z * x))))
    roll = atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y))
    return [degrees(yaw), degrees(pitch), degrees(roll)]


print(next(sys.stdin).strip(), "yaw", "pitch", "roll", sep=",")
for line in sys.stdin:
    print(line.strip(), *angles(*map(float, line.split(","))), sep=",")
