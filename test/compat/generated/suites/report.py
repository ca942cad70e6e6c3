"""Prints what each member of AwkwardPage finds, and the IDs of keyed rows. See support/workspace.ts."""

import sys
from pathlib import Path

from AwkwardPage import AwkwardPage, Control
from browser import start_chrome
from ColonPage import ColonPage
from HyphenPage import HyphenPage
from OddPage import OddPage
from UnderscorePage import UnderscorePage


def visit(part):
    if isinstance(part, Control):
        print("found", part.text())
    if type(part) is Control:
        return
    for name, member in vars(type(part)).items():
        if isinstance(member, property):
            visit(getattr(part, name))
        elif name == "row":
            visit(part.row(0))


driver = start_chrome()
try:
    driver.get(sys.argv[1])
    visit(AwkwardPage(driver))
    for page in [ColonPage, UnderscorePage, HyphenPage, OddPage]:
        for line in Path("keys.txt").read_text().splitlines():
            key = "".join(chr(int(code, 16)) for code in line.split())
            print("key", " ".join(f"{ord(character):x}" for character in page(driver).lines.by_key(key).id))
finally:
    driver.quit()
