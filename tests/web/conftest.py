"""A real `yakugo serve` on loopback, and people who use it."""

import html
import itertools
import re
import subprocess
import time

import httpx
import pytest

PASSWORD = "correct horse"
_names = itertools.count(1)


class Server:
    def __init__(self, command, root, *options):
        self.root = root
        self.process = command.start("serve", "--port", 0, "--dict", root, *options, stderr=None)
        self.url = re.search(r"http://\S+(?=/)", self.process.stdout.readline())[0]

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        with self.process:
            self.process.terminate()
            try:
                self.process.wait(30)
            except subprocess.TimeoutExpired:
                self.process.kill()

    def visitor(self):
        return Visitor(base_url=self.url, timeout=300, follow_redirects=True, trust_env=False)

    def user(self):
        user = self.visitor()
        user.name = f"user{next(_names)}"
        assert user.submit("/sign-up", name=user.name, password=PASSWORD).status_code == 200
        return user

    def translate(self, text, community="general"):
        with self.visitor() as client:
            asked = {"q": text, "source": "en", "target": "ja", "community": community}
            return client.post("/translate", json=asked).json()["translatedText"]


class Visitor(httpx.Client):
    def submit(self, path, files=None, **fields):
        token = re.search(r'name="token" value="(\w+)"', self.get("/sign-in").text)[1]
        return self.post(path, data={"token": token, **fields}, files=files)

    def read(self, path, **query):
        """Return the text of a page, without its markup."""
        response = self.get(path, params=query)
        assert response.status_code == 200
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())

    def found(self, parent="general"):
        """Make a community, and return the start of its addresses."""
        made = self.submit("/communities", name=f"Field {next(_names)}", parent=parent)
        return made.url.path.removesuffix("/translate")

    def press(self, page, action):
        """Send the first form on a page whose address ends in `action`."""
        return self.submit(re.search(f'action="([^"?]*/{action})\\?', self.get(page).text)[1])

    def wait_for_jobs(self, community):
        deadline = time.monotonic() + 300
        while "data-poll" in self.get(f"{community}/jobs").text:
            assert time.monotonic() < deadline
            time.sleep(0.2)
        return self.read(f"{community}/jobs")


@pytest.fixture(scope="session")
def serve(yakugo):
    return lambda *arguments: Server(yakugo, *arguments)


@pytest.fixture(scope="session")
def server(serve, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("site") / "dictionary") as running:
        yield running


@pytest.fixture(scope="session")
def owner(server):
    return server.user()


@pytest.fixture(scope="session")
def stranger(server, owner):
    return server.user()


@pytest.fixture
def community(owner):
    return owner.found()
