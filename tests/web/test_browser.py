"""The site in real Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

SIMILAR = "She likes the ferry."


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("YAKUGO_CHROMIUM") or shutil.which("chromium")
    assert program, "install Chromium, or set YAKUGO_CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, server):
    context = browser.new_context(base_url=server.url)
    context.set_default_timeout(120_000)
    expect.set_options(timeout=120_000)
    page, faults = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on(
        "request", lambda request: request.url.startswith(server.url) or faults.append(request.url)
    )
    yield page
    context.close()
    assert not faults


def create(page, name, parent):
    page.get_by_role("link", name="Communities").click()
    page.get_by_label("Name").fill(name)
    page.get_by_label("Below").select_option(parent)
    page.get_by_role("button", name="Create").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text(name)


def translate(page, community, text):
    page.goto("/communities")
    page.get_by_role("link", name=community, exact=True).click()
    page.get_by_label("English text").fill(text)
    page.get_by_role("button", name="Translate", exact=True).click()
    return page.get_by_label("Translation of line 1")


def test_a_correction_reaches_a_child_and_not_a_sibling(page, owner):
    page.goto("/")
    page.get_by_role("link", name="Sign up").click()
    page.get_by_label("Name").fill("navigator")
    page.get_by_label("Password").fill("correct horse")
    page.get_by_role("button", name="Sign up").click()
    for name, parent in (("Shipping", "general"), ("Harbours", "shipping"), ("Cooking", "general")):
        create(page, name, parent)
    before = translate(page, "Shipping", SIMILAR).input_value()
    assert "連絡船" not in before

    translate(page, "Shipping", "I saw the ferry.").fill("私は連絡船を見た。")
    page.get_by_role("button", name="Save correction").click()
    expect(page.get_by_role("status")).to_contain_text("ferry → 連絡船")

    assert "連絡船" in translate(page, "Shipping", SIMILAR).input_value()
    assert "連絡船" in translate(page, "Harbours", SIMILAR).input_value()
    page.get_by_role("button", name="ferry", exact=True).click()
    expect(page.locator(".why:visible")).to_contain_text("I saw the ferry.")
    assert translate(page, "Cooking", SIMILAR).input_value() == before

    page.get_by_role("link", name="Corpus").click()
    pairs = {
        "name": "a.tsv",
        "mimeType": "text/plain",
        "buffer": "I boil rice.\t私は米を炊く。\n".encode(),
    }
    page.get_by_label("Sentence pairs").set_input_files(pairs)
    page.get_by_role("button", name="Upload").click()
    expect(page.locator("#jobs")).to_contain_text("1 new")


def test_the_keyboard_alone_shows_a_rule_its_path_and_its_rivals(page):
    page.goto("/")
    expect(page.get_by_label("English text")).to_be_focused()
    page.keyboard.type("She plays the cello.")
    page.keyboard.press("Control+Enter")
    page.get_by_role("button", name="She", exact=True).focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    for shown in ("弾く", "stringed instrument", "Rivals"):
        expect(page.locator(".why:visible")).to_contain_text(shown)
    page.keyboard.press("Escape")
    expect(page.locator(".why:visible")).to_have_count(0)


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    tabs = "translate?q=She+plays+the+cello. dictionary?word=play entry corpus history community"
    for path in (
        "/communities",
        "/docs",
        "/sign-up",
        *(f"/c/general/{tab}" for tab in tabs.split()),
    ):
        page.goto(path)
        assert page.locator("html").evaluate("root => root.scrollWidth") <= 360, path
