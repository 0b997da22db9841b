"""The page in a browser, as its tests drive it."""

import base64
import io

from pypdf import PdfReader
from selenium.webdriver.support.select import Select

from tools.servers import wait_for


class Page:
    def __init__(self, browser, language, downloads):
        self.browser, self.language, self.downloads = browser, language, downloads

    def words(self, english, french):
        return french if self.language == "fr" else english

    def figures(self, *written):
        return [self.words(item, item.replace(".", ",")) for item in written]

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def shown(self, selector):
        visible = "return [...document.querySelectorAll(arguments[0])].filter((each) => each.checkVisibility())"
        return wait_for(lambda: self.browser.execute_script(visible, selector), 30)

    def one(self, selector):
        return self.shown(selector)[0]

    def texts(self, selector):
        return [element.text for element in self.shown(selector)]

    def fill(self, **fields):
        for name, text in fields.items():
            self.one(f"#{name}").clear()
            self.one(f"#{name}").send_keys(text)

    def example(self):
        self.one("#example").click()
        self.shown("#note")

    def upload(self, *paths):
        self.one("#to-files").click()
        self.all("#chosen")[0].send_keys("\n".join(map(str, paths)))

    def download(self, selector, name):
        self.one(selector).click()
        path = self.downloads / name
        wait_for(lambda: path.exists() and path.stat().st_size and not any(self.downloads.glob("*.crdownload")), 30)
        return path.read_bytes()

    def chosen(self):
        self.shown(".chooser tbody")
        return self.browser.execute_script(
            "return [...document.querySelectorAll('.chooser td select')].map((each) => each.value)"
        )

    def choose(self, column, field):
        Select(self.shown(".chooser td select")[column]).select_by_value(field)
        wait_for(lambda: not self.all("progress"), 30)

    def kwh(self):
        self.shown("#figures")
        return self.browser.execute_script("return document.querySelector('#figures > :last-child dd').firstChild.data")

    def printed(self):
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
        text = self.all("body")[0].text
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
        return text

    def reopen(self, address):
        self.browser.get("about:blank")
        self.browser.get(address)
        self.shown("#note")

    def printed_texts(self):
        """The text of each printed page."""
        pdf = self.browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})["data"]
        sheets = PdfReader(io.BytesIO(base64.b64decode(pdf))).pages
        return [sheet.extract_text(extraction_mode="layout").strip() for sheet in sheets]

    def printed_pages(self):
        return len(self.printed_texts())
