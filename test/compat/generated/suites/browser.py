import os

from selenium import webdriver
from selenium.webdriver.chrome.service import Service


def start_chrome():
    options = webdriver.ChromeOptions()
    options.binary_location = os.environ["CHROME_BIN"]
    for argument in os.environ["CHROME_ARGS"].split():
        options.add_argument(argument)
    return webdriver.Chrome(options=options, service=Service(os.environ["CHROMEDRIVER_BIN"]))
