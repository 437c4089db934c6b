"""Starts `emetrophy app` on a home of its own, and fills in its forms as a browser would."""

from html.parser import HTMLParser
from urllib.parse import quote, urljoin

from serving import Client, Server, ServerTest

DATES_2027 = {"spring-start": "2027-04-10", "spring-end": "2027-04-11",
              "autumn-start": "2027-09-25", "autumn-end": "2027-09-26"}


class Forms(HTMLParser):
    """Each form of a page: its `action`, the `fields` that it would send, and its `buttons`."""

    def __init__(self, page):
        super().__init__()
        self.forms, self.select, self.button = [], None, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append({"action": given["action"], "fields": {}, "buttons": {}})
        elif tag == "input" and (given["type"] not in ("radio", "checkbox") or "checked" in given):
            self.forms[-1]["fields"][given["name"]] = given.get("value", "")
        elif tag == "select":
            self.select = given["name"]
        elif tag == "option" and ("selected" in given or self.select not in self.forms[-1]["fields"]):
            self.forms[-1]["fields"][self.select] = given["value"]
        elif tag == "button" and self.forms:
            self.button = {given["name"]: given["value"]} if "name" in given else {}

    def handle_data(self, data):
        if self.button is not None:
            self.forms[-1]["buttons"][data], self.button = self.button, None


class Manager(Client):
    """Knows which page it is on, and follows redirections."""

    def __init__(self, server):
        super().__init__(server)
        cookie = self.get(f"/manager/enter?key={server.key}").headers["Set-Cookie"]
        self.headers["Cookie"] = cookie.split(";")[0]

    def arrive(self, path, answer):
        if answer.status == 303:
            return self.open(urljoin(path, answer.headers["Location"]).split("#")[0])
        self.path, self.page = path, answer
        return answer

    def open(self, path):
        return self.arrive(path, self.get(path))

    def form(self, button):
        found = [form for form in Forms(self.page.html).forms if button in form["buttons"]]
        assert found, f"no button {button!r} in: {self.page.text}"
        return found[0]

    def press(self, button, typed=None, files=None):
        form = self.form(button)
        unknown = set(typed or ()) - set(form["fields"])
        assert not unknown, f"the form has no {unknown}"
        path = urljoin(self.path, form["action"])
        return self.arrive(path, self.post(path, {**form["fields"], **(typed or {}), **form["buttons"][button]}, files))


def at(session, page=""):
    return f"/s/{quote(session)}/manager/{page}"


class HomeTest(ServerTest):
    def app(self, name="home"):
        self.home = self.dir / name
        server = Server(self.home, "--no-browser", command="app")
        self.addCleanup(self.expect_clean_stop, server)
        return server

    def start_year(self, manager, year=2027, **typed):
        manager.open("/home/start")
        dates = {name: day.replace("2027", str(year)) for name, day in DATES_2027.items()}
        return manager.press("Start the year", {**dates, **typed})

    def change_rules(self, manager, path, typed):
        manager.open(path)
        self.expect(manager.press("See what would change", typed), 200, "Nothing is saved yet")
        return self.expect(manager.press("Save these rules"), 200, "The rules are saved")

    def files(self, folder):
        """What a folder holds, less what the program keeps there for itself."""
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*")
                if path.is_file() and not {".lock", ".app", ".standings"} & set(path.parts)}
