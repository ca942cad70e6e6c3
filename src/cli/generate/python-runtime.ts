// The part of a Python file that does not depend on the manifest. It runs on Python 3.8 and Selenium 4.

export const IMPORTS = `from __future__ import annotations

import time
import unicodedata
from typing import Any, Callable

from selenium.common import exceptions
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.remote.webelement import WebElement`;

export const RUNTIME = `class _Browser:
    """Runs the steps of _SCRIPT in the page, and tries again while the page is not ready for them."""

    def __init__(self, driver: WebDriver, timeout: float) -> None:
        self.driver = driver
        self.timeout = timeout

    def run(self, step: str, id: str, *texts: str, then: Callable[[WebElement], None] | None = None) -> Any:
        deadline = time.monotonic() + self.timeout
        while True:
            try:
                answer = self.driver.execute_script(_SCRIPT, step, id, list(texts), _SEPARATOR)
                if "refusal" in answer:
                    raise ValueError(answer["refusal"])
                if "wait" not in answer:
                    if then and answer.get("value"):
                        then(answer["value"])
                    return answer.get("value")
                problem = answer["wait"]
            except (
                exceptions.ElementClickInterceptedException,
                exceptions.ElementNotInteractableException,
                exceptions.StaleElementReferenceException,
            ) as error:
                problem = f'Cannot use "{id}": {error.msg}'
            if time.monotonic() > deadline:
                raise exceptions.TimeoutException(f"{problem} (waited {self.timeout} s)")
            time.sleep(0.05)

    def encode(self, key: str | int) -> str:
        """A row's key or an option's value, as it is written in an ID."""
        if isinstance(key, bool) or not isinstance(key, (str, int)):
            raise TypeError(f"A key or value is a str or an int, not {key!r}")
        text = str(key)
        kept = [self.is_kept(character) for character in text]
        encoded = ""
        for index, character in enumerate(text):
            is_between_kept = 0 < index < len(text) - 1 and kept[index - 1] and kept[index + 1]
            is_hyphen = character == "-" and _SEPARATOR != "-" and is_between_kept
            encoded += character if kept[index] or is_hyphen else f"~{ord(character):x}~"
        return encoded or "~"

    def is_kept(self, character: str) -> bool:
        category = unicodedata.category(character)
        if category == "Cn":  # The browser may know a letter that is newer than this Python.
            return bool(self.run("isAlphanumeric", "", character))
        return (category[0] in "LMN" or character == "_") and character not in _SEPARATOR


class Part:
    """A form, container or row. It holds only an ID, so it never goes stale."""

    def __init__(self, browser: _Browser, id: str) -> None:
        self._browser = browser
        self.id = id

    def element(self) -> WebElement:
        """Selenium's own element, once it is there. A row, composite or list may have none."""
        return self._browser.run("element", self.id)

    def exists(self) -> bool:
        """Whether an element has this ID now, or an ID inside it."""
        return self._browser.run("exists", self.id)

    def message(self) -> str | None:
        """The first of its own messages, if any."""
        return next(iter(self.messages()), None)

    def messages(self) -> list[str]:
        """Its own messages, or the entries of a summary. Fails if the part does not come."""
        return self._browser.run("messages", self.id)

    def all_messages(self) -> dict[str, str]:
        """The first message of this part and of each component inside it, by client ID."""
        return dict(self._browser.run("allMessages", self.id))

    def idle(self) -> None:
        """Waits until no form of the page is submitting, validating or running a command."""
        self._browser.run("idle", self.id)
        time.sleep(0.02)  # The first look may have come between an event and the render that it causes.
        self._browser.run("idle", self.id)

    def _row_id(self, index: int) -> str:
        if isinstance(index, bool) or not isinstance(index, int) or index < 0:
            raise ValueError(f"A row's index is an int from 0, not {index!r}")
        return self.id + _SEPARATOR + str(index)

    def _key_id(self, key: str | int) -> str:
        return self.id + _SEPARATOR + self._browser.encode(key)

    def _row_ids(self) -> list[str]:
        return self._browser.run("rowIds", self.id)


class Control(Part):
    """An input, command or other element. An action waits for the element, and afterwards until the page is idle."""

    def type(self, text: str) -> None:
        """Replaces the text. A date or time input takes ISO format, such as "2030-12-31"."""
        if not isinstance(text, str):
            raise TypeError(f"type() takes a str, not {text!r}")
        self._browser.run("type", self.id, text, then=lambda element: element.send_keys(text or Keys.BACKSPACE))
        self.idle()

    def choose(self, *labels: str) -> None:
        """Chooses by label in a select, group, listbox or combobox, and clears the other choices."""
        if not all(isinstance(label, str) for label in labels):
            raise TypeError(f"choose() takes each label as a str of its own, not {labels!r}")
        self._click("open")
        for _ in range(self._browser.run("countChanges", self.id, *labels)):
            self._click("open")
            self._click("change", *labels)
        self.idle()
        self._browser.run("close", self.id, then=lambda element: element.send_keys(Keys.ESCAPE))

    def check(self, checked: bool = True) -> None:
        """Ticks a checkbox, or with False clears it. A radio button cannot be cleared."""
        self._click("check", "on" if checked else "off")
        self.idle()

    def press(self) -> None:
        """Clicks it."""
        self._click("press")
        self.idle()

    def value(self) -> str:
        """The text in an input."""
        return self._browser.run("value", self.id)

    def text(self) -> str:
        """The text content of the element."""
        return self._browser.run("text", self.id)

    def checked(self) -> bool:
        """Whether a checkbox is ticked."""
        return self._browser.run("checked", self.id)

    def chosen(self) -> list[str]:
        """The labels of what is chosen."""
        return self._browser.run("chosen", self.id)

    @property
    def label(self) -> Control:
        """Its label."""
        return Control(self._browser, self.id + "--label")

    def option(self, value: str | int) -> Control:
        """The radio button or checkbox of a group that has this value attribute."""
        return Control(self._browser, self.id + "--option-" + self._browser.encode(value))

    def _click(self, step: str, *texts: str) -> None:
        self._browser.run(step, self.id, *texts, then=lambda element: element.click())`;
