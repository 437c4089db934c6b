"""Comments and pictures, from a mail to the station's page."""

import io
import re
import struct
import zipfile

from pictures_support import SECRET, chunk, exif, jpeg, phone_photo, png, segment
from post_support import PostTest, form_with, letter, mailbox
from serving import Client, eme_log

WORDS = """Fine conditions <script>, and a new feed!
Write to jo@example.org

Jo, Hauptstrasse 5
80331 Musterstadt
Tel. 089 1234567

On 1 April 2020 the manager wrote:
> Please send your log"""


def bare_exif(orientation):
    return b"MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x0112, 3, 1, orientation, 0, 0)


class Gallery(PostTest):
    def mail(self, pictures):
        return letter("jo@example.org", {"a.cbr": eme_log("DL9ZZA"), **pictures}, WORDS)

    def tick(self, part, *names, status=303, **changes):
        fields, boxes = form_with(self.desk.get("/manager/post"), part)
        fields = {name: value for name, value in fields.items() if name not in boxes}
        return self.expect(self.desk.post("/manager/post", {**fields, **{name: boxes[name] for name in names},
                                                            **changes}), status)

    def site(self):
        self.run_program("score", self.folder, "-o", "out")
        public = self.dir / "out/public"
        page = (public / "stations/DL9ZZA.html").read_text()
        shown = [(public / name).read_bytes() for name in re.findall(r'<img src="\.\./(.*?)"', page)]
        self.assertEqual(sorted(shown), sorted(path.read_bytes() for path in public.glob("pictures/*")))
        return page, shown

    def test_only_what_is_ticked_is_published_until_it_is_unticked(self):
        self.add(("a.eml", self.mail({"shack.jpg": jpeg(), "family.png": png()})))
        self.expect(self.desk.get("/manager/post"), 200, "Hauptstrasse 5", "shack.jpg", "family.png")
        page, pictures = self.site()
        self.assertEqual(("Fine conditions" in page, pictures), (False, []))
        self.tick("Fine conditions", "words", "picture-0")
        self.kill_and_restart()
        page, pictures = self.site()
        self.assertEqual((pictures, self.questions()), ([jpeg()], []))
        self.assertIn("Fine conditions &lt;script&gt;, and a new feed!", page)
        for private in ("example.org", "Hauptstrasse", "Musterstadt", "1234567", "Please send", "shack"):
            self.assertNotIn(private, page)
        self.tick("Take off the site")
        page, pictures = self.site()
        self.assertEqual(("Fine conditions" in page, pictures), (False, []))
        self.assertEqual([path.name for path in (self.folder / ".gallery").iterdir()], ["gallery.json"])

    def test_a_picture_keeps_its_pixels_and_orientation_and_nothing_else(self):
        texts = chunk(b"tEXt", b"a\0" + SECRET) + chunk(b"iTXt", b"XML:com.adobe.xmp\0\0\0\0\0" + SECRET)
        jfif = b"JFIF\0\1\1\0\0\1\0\1"
        pairs = [
            (phone_photo(6), jpeg(segment(0xE1, b"Exif\0\0" + bare_exif(6)))),
            (phone_photo(8, "<"), jpeg(segment(0xE1, b"Exif\0\0" + bare_exif(8)))),
            (phone_photo(1), jpeg()),
            (jpeg(segment(0xE0, jfif + b"\4\1" + SECRET[:12])), jpeg(segment(0xE0, jfif + b"\0\0"))),
            (png(chunk(b"eXIf", exif(3)) + texts, texts + chunk(b"prVt", SECRET)) + phone_photo(),
             png(chunk(b"eXIf", bare_exif(3)))),
        ]
        self.add(("a.eml", self.mail({f"{i}.jpg": sent for i, (sent, _) in enumerate(pairs)})))
        self.tick("Fine conditions", *(f"picture-{i}" for i in range(len(pairs))))
        self.assertEqual(self.site()[1], [clean for _, clean in pairs])

    def test_what_cannot_be_cleaned_is_not_offered_and_not_taken(self):
        others = {"a.heic": b"\0\0\0\x18ftypheic" + SECRET, "b.webp": b"RIFF\0\0\0\0WEBPVP8X" + SECRET,
                  "cut.jpg": jpeg()[:-2] + SECRET, "cut.png": png()[:-12]}
        self.add(("a.eml", self.mail(others)))
        self.assertEqual(list(form_with(self.desk.get("/manager/post"), "a.heic")[1]), ["words"])
        for name in others:
            self.tick("a.heic", status=422, **{"picture-0": f"received/0001/a.eml/{name}"})
        self.assertEqual((self.site()[1], self.questions()), ([], []))

    def test_the_server_shows_a_ticked_picture_only_once_the_results_are_public(self):
        self.write(self.folder / "Inbox", mailbox(self.mail({"shack.jpg": phone_photo(1)})))
        self.tick("shack.jpg", "picture-0")
        path = re.search(r'<img src="\.\./(.*?)"', self.desk.get("/manager/results/stations/DL9ZZA.html").html)[1]
        visitor = Client(self.server)
        self.expect(visitor.get(f"/results/{path}"), 404)
        self.publish()
        shown = visitor.get(f"/results/{path}")
        self.assertEqual((shown.headers["Content-Type"], shown.body), ("image/jpeg", jpeg()))
        self.expect(visitor.get("/results/pictures/gallery.json"), 404)
        self.assertEqual(zipfile.ZipFile(io.BytesIO(self.desk.get("/manager/results/public.zip").body)).read(path),
                         jpeg())

    def test_a_wrong_call_loses_no_edited_words(self):
        self.add(("a.eml", self.mail({})))
        refusal = self.tick("Fine conditions", "words", status=422, call="G4YAA", text="Shorter")
        self.assertEqual(form_with(refusal, "Not saved")[0]["text"], "Shorter")
        self.tick("Fine conditions", "words", call="dl9zza/p", text="Shorter, says jo@example.org")
        self.assertIn(">Shorter, says<", self.site()[0])

    def test_a_logs_comment_and_a_later_mails_photo_find_their_station(self):
        self.add(("a.eml", letter("jo@example.org", {"a.cbr": eme_log("DL9ZZA", SOAPBOX="Rain all night")})),
                 ("b.cbr", eme_log("G4ZZB")), arrived="2020-04-10")
        self.add(("b.eml", letter("jo@example.org", {"dish.png": png()}, "Forgot this")))
        self.tick("Rain all night", "words")
        self.tick("Forgot this", "picture-0")
        page, pictures = self.site()
        self.assertEqual(("Rain all night" in page, pictures, self.questions()), (True, [png()], []))

    def test_a_photo_dropped_or_uploaded_with_a_log_is_no_fault(self):
        receipts = self.add(("IMG_1.jpg", jpeg()), ("~$a.xlsx", b"\4Jo"), ("a.cbr", eme_log("DL9ZZA")),
                            arrived="2020-04-10")
        self.assertNotIn("not readable", receipts.text)
        self.assertEqual(self.questions(), [])
        sent = Client(self.server).post("/submit", files=[("dish.png", png()), ("b.cbr", eme_log("G4ZZB"))])
        self.expect(sent, 200, "safely stored", "dish.png")
        self.assertEqual([each for each in self.questions() if "late" not in each], [])
        self.assertEqual([form_with(self.desk.get("/manager/post"), name)[0]["call"] for name in ("IMG_1", "dish")],
                         ["DL9ZZA", "G4ZZB"])

    def test_many_mails_come_a_page_at_a_time(self):
        self.add(*((f"{i}.eml", letter("jo@example.org", body=f"Greeting no. {i}.")) for i in range(40)))
        first = self.desk.get("/manager/post")
        second = self.desk.get("/manager/" + re.search(r'href="(post\?from=\d+)"', first.html)[1])
        self.assertEqual(len(set(re.findall(r"no\. \d+\.", first.text + second.text))), 40)
