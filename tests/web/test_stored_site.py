"""Data keeps opening: the site that release 0.1 wrote. See tests/release/test_stored_data.py."""

import shutil
from pathlib import Path


def test_the_site_has_its_people_communities_and_history(tmp_path, serve):
    stored = shutil.copytree(Path(__file__).parents[1] / "release" / "0.1", tmp_path / "site")
    with serve(stored) as server, server.visitor() as member:
        member.submit("/sign-in", name="member", password="correct horse")
        board = member.read("/c/valves/community")
        for text in ("Plumbing manuals", "What is a gizmo?", "A small device.", "Valve standards"):
            assert text in board
        assert "小部品" in member.read("/c/valves/dictionary")
        assert server.translate("The valve leaks.", "valves") == "弁から水が漏れている。"
        assert "譜面立て" in server.translate("He bought a music stand.", "valves")
        assert "からくり" in server.translate("He bought a gizmo.", "valves")
        for _ in ("entry", "correction", "upload"):
            member.press("/c/valves/history", "undo")
            jobs = member.wait_for_jobs("/c/valves")
        assert "taken back: 4" in jobs
        assert "からくり" not in server.translate("He bought a gizmo.", "valves")
