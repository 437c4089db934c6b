"""Chromium on the operators' page, which changes its body where a server would send a new page."""

import base64

from browsing import Browser
from serving import wait_for


class PageBrowser(Browser):
    def settle(self):
        wait_for(lambda: not self.driver.execute_script("return document.documentElement.ariaBusy"))

    def open(self, address):
        super().open(address)
        self.settle()

    def leads_on(self, action):
        self.driver.execute_script("document.body.dataset.old = 1")
        action()
        wait_for(lambda: not self.driver.execute_script("return document.body.dataset.old"))
        self.settle()

    def checked_json(self, name, content):
        """The text of `emetrophy check --json`, by the page's engine."""
        answer = self.driver.execute_async_script(
            "askEngine({address: 'check.json', posted: true, files: [arguments[0]]}).then(arguments[1])",
            {"name": name, "data": base64.b64encode(content).decode()})
        assert "data" in answer, (name, answer)
        return base64.b64decode(answer["data"]).decode()
