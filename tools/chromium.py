"""A headless Chromium that keeps to itself, for the tests and the benchmark."""

import os
import shutil

from selenium.webdriver.chrome.options import Options
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.chrome.webdriver import WebDriver

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--disable-dev-shm-usage", "--no-proxy-server", "--lang=en-US"]


def start_chromium(profile: str) -> WebDriver:
    options = Options()
    options.binary_location = shutil.which("chromium") or "chromium"
    options.arguments.extend([*FLAGS, f"--user-data-dir={profile}"])
    if os.geteuid() == 0:
        options.arguments.append("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return WebDriver(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)
