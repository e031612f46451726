"""LibreTranslate's and APy's APIs, as their clients use them."""

import http.client
import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from libretranslatepy import LibreTranslateAPI

CELLO = "She plays the cello.", "彼女はチェロを弾く。"


def test_a_real_libretranslate_client(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    client = LibreTranslateAPI(server.url, api_key="ignored")
    assert client.translate(CELLO[0], "en", "ja") == CELLO[1]
    assert client.translate("Малчин морь унадаг.", "auto", "ja") == "牧民は馬に乗る。"
    assert client.detect("窓を開ける")[0]["language"] == "ja"
    assert {"code": "ja", "name": "Japanese", "targets": ["en", "zh"]} in client.languages()


def test_a_list_gives_a_list_and_a_locale_a_script(server):
    asked = {"q": ["彼は本を読む。", ""], "source": "ja-JP", "target": "zh-Hant"}
    first, second = server.visitor().post("/translate", json=asked).json()["translatedText"]
    assert "書" in first and second == ""


def test_html_keeps_its_tags_and_what_was_escaped(server):
    asked = {
        "q": "I like <b>tea</b> &lt;script&gt;.",
        "source": "en",
        "target": "ja",
        "format": "html",
    }
    text = server.visitor().post("/translate", json=asked).json()["translatedText"]
    assert "<b>" in text and "&lt;script&gt;" in text and "<script" not in text


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ('{"source": "en", "target": "ja"}', 400, "missing q"),
        ('{"q": "a", "target": "ja"}', 400, "missing source"),
        ('{"q": [1], "source": "en", "target": "ja"}', 400, "list of strings"),
        ('{"q": "a", "source": "en", "target": "fr"}', 400, "not supported"),
        ('{"q": "a", "source": "en", "target": "ja", "style": "rude"}', 400, "no style"),
        ('{"q": "a", "source": "en", "target": "ja", "community": "../x"}', 404, "no community"),
        (json.dumps({"q": "a" * 50_001}), 400, "50,000 characters"),
        (json.dumps({"q": "a" * 1_100_000}), 413, "1 MiB"),
        ("[" * 100_000, 400, "not valid JSON"),
        ("[]", 400, "JSON object"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_refusal_is_an_error_object(server, body, status, cause):
    answer = server.visitor().post(
        "/translate", content=body, headers={"content-type": "application/json"}
    )
    assert answer.status_code == status and cause in answer.json()["error"]


def test_a_body_of_unstated_length_is_limited_too(server):
    chunks = (b"q" * 100_000 for _ in range(12))
    answer = server.visitor().post(
        "/translate", content=chunks, headers={"content-type": "application/json"}
    )
    assert answer.status_code == 413


@pytest.mark.parametrize("pair", ["eng|jpn", "en|ja", "en_US|ja_JP", "EN-gb%7Cja"])
def test_apy_as_omegat_asks_it(server, pair):
    connection = http.client.HTTPConnection(server.url.removeprefix("http://"))
    connection.request(
        "GET", f"/apy/translate?q=She+plays+the+cello.&markUnknown=no&langpair={pair}&key=a+b"
    )
    assert json.load(connection.getresponse()) == {
        "responseData": {"translatedText": CELLO[1]},
        "responseDetails": None,
        "responseStatus": 200,
    }
    connection.close()


def test_apy_by_post_its_pairs_and_its_errors(server):
    client = server.visitor()
    answer = client.post("/apy/translate", data={"q": CELLO[0], "langpair": "eng|jpn"})
    assert answer.json()["responseData"]["translatedText"] == CELLO[1]
    pairs = client.get("/apy/listPairs").json()["responseData"]
    assert len(pairs) == 5 and {"sourceLanguage": "mon", "targetLanguage": "jpn"} in pairs
    refused = client.get("/apy/translate?q=a&langpair=eng")
    assert (refused.status_code, refused.json()["status"]) == (400, "error")


def test_an_address_names_a_community(server, owner, community):
    owner.submit(f"{community}/entry", action="save", source="cello", target="セロ")
    api = community.replace("/c/", "/api/")
    assert (
        "セロ"
        in owner.get(f"{api}/apy/translate", params={"q": CELLO[0], "langpair": "en|ja"}).text
    )
    assert (
        "セロ"
        in owner.post(f"{api}/translate", data={"q": CELLO[0], "source": "en", "target": "ja"}).text
    )


def test_clients_at_once_each_get_their_own_answer(server):
    with ThreadPoolExecutor(20) as pool:
        answers = list(
            pool.map(server.translate, (f"I bought {n} books." for n in range(100, 160)))
        )
    assert all(str(number) in answer for number, answer in enumerate(answers, 100))


def test_the_reference_lists_the_routes_and_their_fields(server):
    client = server.visitor()
    paths = {"/translate", "/languages", "/detect", "/apy/translate", "/apy/listPairs"}
    assert client.get("/openapi.json").json()["paths"].keys() == paths
    assert "langpair" in client.read("/docs")
