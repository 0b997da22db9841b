"""Debian's Chromium, headless, for the tests of the page."""

import os
import shutil
from pathlib import Path

from selenium.webdriver import Chrome, ChromeOptions, ChromeService

CHROMIUM = shutil.which("chromium")
DRIVER = shutil.which("chromedriver")
_QUIET = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"


def start_browser(languages: str, downloads: Path) -> Chrome:
    options = ChromeOptions()
    options.binary_location = str(CHROMIUM)
    flags = [*_QUIET.split(), "disable-sync", "disable-dev-shm-usage", "no-proxy-server", f"accept-lang={languages}"]
    # Chromium refuses to start its sandbox as root.
    for flag in [*flags, "window-size=1300,1000", *(["no-sandbox"] if os.geteuid() == 0 else ())]:
        options.add_argument(f"--{flag}")
    preferences = {"download.default_directory": str(downloads)}
    options.add_experimental_option(
        "prefs", preferences | {"profile.default_content_setting_values.automatic_downloads": 1}
    )
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return Chrome(options, ChromeService(executable_path=DRIVER))
