"""Small pictures and a PDF, made here, with all the places in which a camera hides a location."""

import struct
import zlib

SECRET = b"45N09E-my-garden"


def exif(orientation, order=">"):
    """The orientation, and a GPS block that holds SECRET."""
    def field(tag, kind, count, value):
        return struct.pack(order + "HHI", tag, kind, count) + value

    def number(size, value):
        return struct.pack(order + size, value)
    return ((b"MM" if order == ">" else b"II") + number("H", 42) + number("I", 8) + number("H", 2)
            + field(0x0112, 3, 1, number("H", orientation) + bytes(2)) + field(0x8825, 4, 1, number("I", 38))
            + bytes(4) + number("H", 1) + field(0x1C, 7, len(SECRET), number("I", 56)) + bytes(4) + SECRET)


def segment(marker, data):
    return bytes([0xFF, marker]) + struct.pack(">H", len(data) + 2) + data


def jpeg(before=b"", after=b"", blocks=2):
    """A grey picture, 8 pixels high and 8 wide for each block. Each block is coded as two zero bits."""
    one_code = bytes([1] + [0] * 15 + [0])
    bits = "00" * blocks + "1" * (-2 * blocks % 8)
    return (b"\xFF\xD8" + before + segment(0xDB, bytes([0] + [1] * 64))
            + segment(0xC0, struct.pack(">BHHB", 8, 8, 8 * blocks, 1) + b"\x01\x11\x00")
            + segment(0xC4, b"\x00" + one_code + b"\x10" + one_code) + segment(0xDA, b"\x01\x01\x00\x00\x3F\x00")
            + int(bits, 2).to_bytes(len(bits) // 8, "big") + after + b"\xFF\xD9")


def phone_photo(orientation=6, order=">"):
    hidden = (segment(0xE1, b"Exif\0\0" + exif(orientation, order))
              + segment(0xE1, b"http://ns.adobe.com/xap/1.0/\0" + SECRET) + segment(0xE2, b"MPF\0" + SECRET)
              + segment(0xED, b"Photoshop 3.0\0" + SECRET) + segment(0xFE, SECRET))
    return jpeg(hidden, segment(0xFE, SECRET)) + jpeg(hidden) + SECRET


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(before=b"", after=b""):
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 2, 1, 8, 2, 0, 0, 0)) + before
            + chunk(b"IDAT", zlib.compress(b"\0\xFF\0\0\0\0\xFF")) + after + chunk(b"IEND", b""))


def pdf(*lines):
    """One page with these lines of ASCII."""
    text = "BT /F 14 Tf 18 TL 60 780 Td " + " ".join(f"({line})'" for line in lines) + " ET"
    objects = ["<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>",
               "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R"
               "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>>>",
               f"<</Length {len(text)}>>\nstream\n{text}\nendstream"]
    body, places = "%PDF-1.4\n", ""
    for number, content in enumerate(objects, 1):
        places += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    return (f"{body}xref\n0 5\n0000000000 65535 f \n{places}trailer\n<</Size 5/Root 1 0 R>>\n"
            f"startxref\n{len(body)}\n%%EOF\n").encode()
