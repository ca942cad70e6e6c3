"""Drives the playground through generated page objects."""

import os
import unittest
from pathlib import Path

from selenium.common.exceptions import TimeoutException

from AppPage import AppPage
from browser import start_chrome
from ShopPage import ShopPage


class StoriesTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.driver = start_chrome()
        cls.addClassCleanup(cls.driver.quit)

    def open(self, story):
        self.driver.get("about:blank")
        self.driver.get(os.environ["STORY_URL"] + story)
        return AppPage(self.driver, timeout=60)

    def saved(self):
        return self.driver.execute_script("return playground.actions().map(({ args }) => args[0])")

    def test_text_dates_and_files(self):
        talk = self.open("inputs-every-kind--text-and-files").talk
        talk.save.press()
        self.assertEqual(talk.title.message(), "Title is required")
        self.assertEqual(talk.title.label.text(), "Title")
        talk.title.type("Draft")
        talk.title.type("Größe 名前")
        talk.seats.type("7")
        talk.seats.type("")
        talk.day.type("2030-12-31")
        talk.start.type("21:05")
        talk.summary.type("One\nTwo")
        talk.recorded.check()
        talk.recorded.check()
        talk.save.press()
        self.assertEqual(talk.title.messages(), [])
        self.assertEqual(talk.id_.value(), "1042")
        expected = {"title": "Größe 名前", "day": "2030-12-31", "start": "21:05", "summary": "One\nTwo", "recorded": True}
        [saved] = self.saved()
        self.assertEqual({key: saved[key] for key in expected}, expected)
        self.assertIsNone(saved.get("seats"))

        talk.slides.type(__file__)
        self.assertTrue(talk.slides.value().endswith("test_stories.py"))
        talk.recorded.check(False)
        self.assertFalse(talk.recorded.checked())
        with self.assertRaisesRegex(ValueError, "takes a date in ISO format"):
            talk.day.type("31.12.2030")
        self.assertEqual(talk.day.value(), "2030-12-31")

    def test_native_choices(self):
        lunch = self.open("inputs-every-kind--choices").lunch
        lunch.bread.choose("Pumpernickel")
        lunch.sugars.choose("Two lumps")
        lunch.size.option("large").press()
        lunch.toasted.choose("No")
        lunch.filling_ids.choose("Cheese", "Egg")
        lunch.filling_ids.choose("Egg", "Tomato")
        lunch.days.choose("Monday", "Wednesday")
        lunch.days.choose("Monday", "Friday")
        lunch.save.press()
        self.assertEqual(lunch.filling_ids.chosen(), ["Egg", "Tomato"])
        self.assertTrue(lunch.filling_ids.option(11).checked())
        bread = {"id": 3, "name": "Pumpernickel", "flour": "Rye"}
        rest = {"sugars": 2, "size": "large", "toasted": False, "fillingIds": [11, 12], "days": ["Monday", "Friday"]}
        self.assertEqual(self.saved(), [{"bread": bread, **rest}])

    def test_steps_that_cannot_be_done(self):
        self.open("inputs-every-kind--choices").lunch.element()
        page = AppPage(self.driver, timeout=0)
        for error, text, step in [
            (TimeoutException, 'No element has the ID "trip:save".*"lunch:bread"', page.trip.save.press),
            (TimeoutException, 'does not offer ."Rye".*"Baguette"', lambda: page.lunch.bread.choose("Rye")),
            (TimeoutException, '"Ciabatta" is disabled', lambda: page.lunch.bread.choose("Ciabatta")),
            (ValueError, "takes one choice, not 2", lambda: page.lunch.toasted.choose("Yes", "No")),
            (ValueError, "takes no text", lambda: page.lunch.bread.type("Rye")),
            (ValueError, "is not a checkbox", page.lunch.save.check),
            (ValueError, "holds no value", page.lunch.save.value),
            (ValueError, "index is an int from 0", lambda: page.trip.stops.row(-1)),
            (TypeError, "takes a str", lambda: page.talk.seats.type(7)),
            (TypeError, "each label as a str", lambda: page.lunch.days.choose(["Monday"])),
        ]:
            with self.subTest(text), self.assertRaisesRegex(error, text):
                step()

    def test_lists_in_lists(self):
        menu = self.open("repeats-lists-in-lists--courses").menu
        mains = menu.courses.row(1)
        mains.add.press()
        mains.dishes.row(1).dish.type("Stew")
        mains.up.press()
        dishes = [[row.dish.value() for row in course.dishes.rows()] for course in menu.courses.rows()]
        self.assertEqual(dishes, [["Mushroom pie", "Stew"], ["Leek soup", "Beetroot salad"]])
        menu.courses.row(0).remove.press()
        menu.courses.row(0).remove.press()
        menu.save.press()
        self.assertEqual((menu.courses.row_count(), menu.courses.message()), (0, "Add a course"))
        self.assertFalse(mains.title.exists())

    def test_rows_by_key(self):
        stock = self.open("naming-client-ids--by-key").stock
        stock.key.by_key("tea-01").count.type("5")
        stock.reverse.press()
        self.assertEqual([row.count.value() for row in stock.key.rows()], ["", "5"])
        self.assertEqual(stock.key.by_key("tea-01").count.element().get_attribute("id"), "stock:key:tea-01:count")

    def test_an_action_waits_for_a_slow_check(self):
        account = self.open("inputs-messages--summary-and-slow-check").account
        account.user.type("admin")
        self.assertEqual(account.user.message(), "That name is taken")
        account.password.type("short")
        self.assertEqual(account.password.messages()[1:], ["The password needs a digit"])

    def test_mui_and_radix(self):
        for story in ["recipes-mui--room-booking", "recipes-radix--room-booking"]:
            with self.subTest(story):
                booking = self.open(story).booking
                self.assertEqual(booking.room.chosen(), [])
                booking.room.choose("Studio")
                booking.room.choose("Library")
                booking.meals.row(0).dish.choose("Soup")
                booking.seats.type("4")
                booking.day.type("2030-01-02")
                booking.hours.element().send_keys("\ue014")  # The right arrow key
                booking.terms.check()
                booking.save.press()
                self.assertEqual(booking.room.chosen(), ["Library"])
                values = {"seats": 4, "room": "Library", "day": "2030-01-02", "hours": 1, "terms": True}
                self.assertEqual(self.saved(), [{**values, "meals": [{"dish": "Soup"}]}])

    def test_base_ui(self):
        order = self.open("inputs-third-party-widgets--base-ui-select").order
        order.tea.choose("Oolong")
        order.save.press()
        self.assertEqual((order.tea.chosen(), self.saved()), (["Oolong"], [{"tea": "Oolong"}]))

    def open_shop(self):
        self.driver.get(Path("parts.html").resolve().as_uri())
        return ShopPage(self.driver, timeout=0).shop

    def test_parts_with_no_element(self):
        shop = self.open_shop()
        parts = [shop.lines, shop.lines.row(1), shop.lines.row(2), shop.extras]
        self.assertEqual([part.exists() for part in parts], [True, True, False, False])
        with self.assertRaisesRegex(ValueError, '"shop:lines:1" has no element of its own.*"shop:lines:1:quantity"'):
            shop.lines.row(1).element()

    def test_messages(self):
        shop = self.open_shop()
        self.assertEqual(shop.summary.messages(), ["Too many", "Closed today"])
        self.assertEqual((shop.lines.row(0).messages(), shop.extras.message()), ([], "Add an extra"))
        self.assertEqual(shop.lines.all_messages(), {"shop:lines:0:quantity": "Too many"})
        self.assertEqual(shop.lines.row(1).all_messages(), {})
        self.assertEqual(list(ShopPage(self.driver).all_messages()), ["shop:extras", "shop:lines:0:quantity"])
        absent = shop.lines.row(9)
        for step in [absent.quantity.message, absent.messages, absent.all_messages]:
            with self.assertRaisesRegex(TimeoutException, 'No element has the ID "shop:lines:9'):
                step()

    def test_what_is_said_of_a_missing_id(self):
        shop = self.open_shop()
        with self.assertRaisesRegex(TimeoutException, r'nearest IDs are \["shop:lines:20:quantity",.*\] and 2 more'):
            shop.lines.row(29).quantity.press()
        with self.assertRaisesRegex(TimeoutException, r'nearest IDs are \["shop:pay--option-cash","shop:pay--option-card"'):
            shop.pay.option("cask").press()
        self.driver.execute_script("document.forms[0].remove(); document.title = 'Not found'")
        for step in [shop.size.message, ShopPage(self.driver, timeout=0).all_messages]:
            with self.assertRaisesRegex(TimeoutException, 'no client IDs. It is file:.*parts.html, with the title "Not found"'):
                step()

    def test_blank_and_odd_choices(self):
        shop = self.open_shop()
        self.assertEqual((shop.size.chosen(), shop.wrap.chosen()), ([], []))
        for label, chosen in [("Extra large", "Extra\xa0large"), ("A b", "A b"), ("A\xa0b", "A\xa0b")]:
            shop.size.choose(label)
            self.assertEqual(shop.size.chosen(), [chosen])
        shop.pay.choose("Cash only")
        shop.pay.option("card").check(False)
        with self.assertRaisesRegex(ValueError, "is a radio button"):
            shop.pay.option("cash").check(False)
        self.assertEqual(shop.pay.chosen(), ["Cash  only"])
        with self.assertRaisesRegex(ValueError, "is read-only"):
            shop.gift.check()

    def test_the_dom_contract_on_a_plain_page(self):
        self.driver.get(Path("contract.html").resolve().as_uri())
        lunch = AppPage(self.driver, timeout=60).lunch
        self.assertEqual(lunch.bread.messages(), ["Too dry", 'Not "fresh"'])
        self.assertEqual(lunch.size.messages(), ["From the element"])
        lunch.days.choose("Monday", "Friday")
        self.assertEqual(lunch.days.chosen(), ["Monday", "Friday"])
        lunch.filling_ids.choose("Cheese", "Egg")
        self.assertEqual(lunch.filling_ids.element().get_attribute("aria-expanded"), "false")
        self.assertEqual(lunch.filling_ids.chosen(), ["Cheese, Egg"])
        with self.assertRaisesRegex(ValueError, "is read-only"):
            lunch.bread.type("Rye")

        impatient = AppPage(self.driver, timeout=0)
        for attribute in ["data-busy", "aria-busy", "data-validating", "data-pending"]:
            self.driver.execute_script("document.forms[0].setAttribute(arguments[0], 'true')", attribute)
            with self.subTest(attribute), self.assertRaisesRegex(TimeoutException, 'still busy: ."lunch"'):
                impatient.idle()
            self.driver.execute_script("document.forms[0].removeAttribute(arguments[0])", attribute)
            impatient.idle()
