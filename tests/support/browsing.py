"""Headless Chromium, driven by what a person sees: labels and the text of buttons."""

import sys
import tempfile

from selenium.webdriver.common.by import By

from serving import PATIENCE, wait_for
from support import ROOT

sys.path.append(str(ROOT / "tools"))
from chromium import start_chromium  # noqa: E402


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.driver = start_chromium(self.profile.name)
        self.driver.set_page_load_timeout(PATIENCE)

    def quit(self):
        self.driver.quit()
        self.profile.cleanup()

    def reset(self, downloads):
        self.downloads = downloads
        self.devtools("Network.clearBrowserCookies")
        self.devtools("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(downloads))
        self.devtools("Emulation.setScriptExecutionDisabled", value=False)
        self.resize(1200)
        self.driver.get_log("browser")

    def devtools(self, command, **arguments):
        return self.driver.execute_cdp_cmd(command, arguments)

    def resize(self, width, height=900):
        self.devtools("Emulation.setDeviceMetricsOverride", width=width, height=height,
                      deviceScaleFactor=1, mobile=False)

    def open(self, address):
        self.driver.get(address)

    @property
    def text(self):
        return " ".join(self.driver.execute_script("return document.body.innerText").split())

    @property
    def overflows(self):
        return self.driver.execute_script(
            "return document.documentElement.scrollWidth > document.documentElement.clientWidth")

    def script_errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["source"] != "network"]

    def find(self, selector, containing=""):
        found = self.driver.execute_script(
            "return [...document.querySelectorAll(arguments[0])]"
            ".find((each) => each.textContent.includes(arguments[1]))", selector, containing)
        assert found, f"no {selector} with {containing!r} in: {self.text}"
        return found

    def field(self, label, within=None):
        return (within or self.driver).find_element(
            By.XPATH, f'.//label[span[starts-with(., "{label}")]]/*[self::input or self::select]')

    def fill(self, label, text, within=None):
        field = self.field(label, within)
        if field.tag_name == "select":
            field.find_element(By.XPATH, f'option[contains(., "{text}")]').click()
        elif field.get_attribute("type") == "date":
            self.driver.execute_script("arguments[0].value = arguments[1]", field, text)
        else:
            field.clear()
            field.send_keys(text)

    def click(self, text, within=None):
        control = (within or self.driver).find_element(
            By.XPATH, f'.//*[self::a or self::button][normalize-space() = "{text}" or b = "{text}"]')
        self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", control)
        control.click()

    def leads_on(self, action):
        """Waits for the page that the action leads to."""
        def loader():
            return self.devtools("Page.getFrameTree")["frameTree"]["frame"]["loaderId"]
        before = loader()
        action()
        wait_for(lambda: loader() != before)
        wait_for(lambda: self.driver.execute_script("return document.readyState") == "complete")

    def press(self, text, within=None):
        self.leads_on(lambda: self.click(text, within))

    def pick(self, *paths):
        self.find(".drop input[type=file]").send_keys("\n".join(map(str, paths)))

    def upload(self, *paths):
        self.leads_on(lambda: self.pick(*paths))

    def drop(self, path):
        """As from the file manager, beside the marked area."""
        data = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
        self.leads_on(lambda: [self.devtools("Input.dispatchDragEvent", type=step, x=30, y=30, data=data)
                               for step in ("dragEnter", "dragOver", "drop")])

    def download(self, text, name):
        path = self.downloads / name
        self.click(text)
        wait_for(lambda: path.exists() and path.stat().st_size > 0)
        return path
