"""How the HTTP API serves 20 clients at once on loopback, alone and during a corpus upload.

    python benchmarks/site_load.py SENTENCES.tsv CORPUS

Each answer is compared with what the Python API gives for the same sentence.
"""

import argparse
import http.client
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from yakugo import Dictionary

_CLIENTS = 20


def client(address: str, cases: list[tuple[str, str]]) -> list[tuple[float, bool]]:
    connection, results = http.client.HTTPConnection(address), []
    for text, expected in cases:
        started = time.perf_counter()
        body = json.dumps({"q": text, "source": "en", "target": "ja"})
        connection.request("POST", "/translate", body, {"content-type": "application/json"})
        answer = json.load(connection.getresponse())
        results.append((time.perf_counter() - started, answer.get("translatedText") == expected))
    return results


def measure(label: str, address: str, cases: list[tuple[str, str]]) -> None:
    started = time.perf_counter()
    with ThreadPoolExecutor(_CLIENTS) as pool:
        shares = pool.map(lambda n: client(address, cases[n::_CLIENTS]), range(_CLIENTS))
        waits, verdicts = zip(*(result for share in shares for result in share), strict=True)
    print(
        f"{label}: {len(cases) / (time.perf_counter() - started):.0f} sentences a second,"
        f" median wait {statistics.median(waits):.2f} s, longest {max(waits):.2f} s,"
        f" {verdicts.count(False)} wrong of {len(cases):,}"
    )


def submit(user: httpx.Client, path: str, files: dict | None = None, **fields: str) -> None:
    token = re.findall(r'name="token" value="(\w+)"', user.get("/sign-in").text)[0]
    user.post(path, data={"token": token, **fields}, files=files).raise_for_status()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("corpus", type=Path)
    options = parser.parse_args()
    texts = [row.split("\t")[0] for row in options.sentences.read_text("utf-8").splitlines()]
    with tempfile.TemporaryDirectory() as folder:
        cases = [(result.source, result.text) for result in Dictionary(folder).translate_all(texts)]
        command = [sys.executable, "-m", "yakugo", "serve", "--port", "0", "--dict", folder]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = re.findall(r"http://(\S+)/", server.stdout.readline())[0]
                client(address, cases[:1])
                measure("first pass", address, cases)
                measure("second pass", address, cases)
                user = httpx.Client(
                    base_url=f"http://{address}", follow_redirects=True, trust_env=False
                )
                submit(user, "/sign-up", name="benchmark", password="correct horse")
                submit(user, "/communities", name="busy", parent="general")
                submit(
                    user,
                    "/c/busy/corpus",
                    {"file": (options.corpus.name, options.corpus.read_bytes())},
                )
                time.sleep(15)
                measure("during an upload", address, cases)
                print("the upload was still running:", "data-poll" in user.get("/c/busy/jobs").text)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
