"""icon.py FILE.ico: draws the moon of data/web/favicon.ico in the sizes that Windows shows."""

import struct
import sys
from math import hypot
from pathlib import Path

NIGHT, MOON = (0x3C, 0x23, 0x14), (0x9A, 0xD4, 0xE9)  # blue, green, red
SIZES = (16, 24, 32, 48, 64, 128)


def pixel(x: float, y: float, width: float) -> bytes:
    """At a place in the drawing's square of 32, where a pixel is so wide."""
    def inside(distance: float, radius: float) -> float:
        return min(1, max(0, (radius - distance) / width + 0.5))
    tile = inside(hypot(max(abs(x - 16) - 10, 0), max(abs(y - 16) - 10, 0)), 6)
    lit = inside(hypot(x - 16, y - 16), 11) * (1 - inside(hypot(x - 11.5, y - 13.5), 10))
    return bytes([round(dark + (bright - dark) * lit) for dark, bright in zip(NIGHT, MOON)] + [round(255 * tile)])


def bitmap(size: int) -> bytes:
    places = [(step + 0.5) * 32 / size for step in range(size)]
    pixels = b"".join(pixel(x, y, 32 / size) for y in reversed(places) for x in places)
    mask = bytes((size + 31) // 32 * 4 * size)
    return struct.pack("<IiiHH24x", 40, size, 2 * size, 1, 32) + pixels + mask


def icon() -> bytes:
    directory, images = struct.pack("<HHH", 0, 1, len(SIZES)), b""
    for size in SIZES:
        image = bitmap(size)
        directory += struct.pack("<BBxxHHII", size, size, 1, 32, len(image), 6 + 16 * len(SIZES) + len(images))
        images += image
    return directory + images


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(icon())
