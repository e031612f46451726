"""Learning on a real Dask cluster, on loopback."""

import os
import signal
import socket
import sys

import pytest
from distributed import Client, LocalCluster

from yakugo import Dictionary, InputError, SetupError, YakugoError
from yakugo.dictionary import stages
from yakugo.induction.running import cluster as clusters
from yakugo.induction.running import tasks

LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}


@pytest.fixture(scope="module")
def cluster():
    workers = {"n_workers": 2, "threads_per_worker": 2, "memory_limit": 0}
    with LocalCluster(**workers, env={"PATH": "/no/prolog/here"}, **LOOPBACK) as running:
        yield running


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(stages, "_PAIRS_AN_ANALYSIS", 20)
    monkeypatch.setattr(stages, "_BYTES_AN_INDUCTION", 5000)


def rules_file(dictionary):
    return (dictionary.path / "en-ja" / "learned.pl").read_bytes()


def test_the_command_gives_the_bytes_of_a_local_run(
    cluster, starter, starter_corpus, tmp_path, yakugo
):
    with Client(cluster, set_as_default=False) as client:
        options = "--dict", tmp_path, "--no-system", "--scheduler", cluster.scheduler_address
        done = yakugo("learn", starter_corpus, *options)
        tasks_run = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert (done.returncode, done.stderr) == (0, "")
    assert sum(tasks_run.values()) >= 3
    assert rules_file(Dictionary(tmp_path)) == rules_file(starter)


@pytest.mark.parametrize("stage", ["Analysing", "Inducing"])
def test_a_worker_killed_midway_changes_no_byte(
    cluster, starter, starter_corpus, empty, small_batches, stage
):
    with Client(cluster, set_as_default=False) as client:
        client.wait_for_workers(2)
        waiting = [min(client.run(os.getpid).values())]

    def kill(now, done, total):
        if now == stage and 0 < done < total / 2 and waiting:
            os.kill(waiting.pop(), signal.SIGKILL)

    empty.learn_files(starter_corpus, scheduler=cluster.scheduler_address, progress=kill)
    assert not waiting
    assert rules_file(empty) == rules_file(starter)


def test_a_worker_of_another_version_is_refused(cluster, starter_corpus, empty, monkeypatch):
    monkeypatch.setattr(tasks, "VERSION", tasks.VERSION + 1)
    with pytest.raises(SetupError, match="a worker has other versions"):
        empty.learn_files(starter_corpus, scheduler=cluster.scheduler_address)
    assert list(empty.pairs()) == []


def test_a_lost_scheduler_is_named_and_the_analyses_are_kept(
    starter, starter_corpus, empty, small_batches, monkeypatch
):
    monkeypatch.setattr(clusters, "_CONNECTING_SECONDS", 2)
    with LocalCluster(n_workers=1, processes=False, protocol="tcp", **LOOPBACK) as doomed:

        def stop(stage, done, total):
            if (stage, done) == ("Analysing", 100):
                doomed.close()

        with pytest.raises(YakugoError, match="lost the Dask scheduler"):
            empty.learn_files(starter_corpus, scheduler=doomed.scheduler_address, progress=stop)
    totals = {}
    empty.learn_files(starter_corpus, progress=lambda stage, _, all: totals.update({stage: all}))
    assert totals["Analysing"] <= totals["Aligning"] - 100
    assert rules_file(empty) == rules_file(starter)


def test_a_scheduler_without_workers_is_named(empty, monkeypatch):
    monkeypatch.setattr(clusters, "_WAITING_SECONDS", 0.2)
    with LocalCluster(n_workers=0, **LOOPBACK) as idle, pytest.raises(InputError, match="no work"):
        empty.learn([("Moles dig.", "土竜は掘る。")], scheduler=idle.scheduler_address)


@pytest.mark.parametrize("form", ["tcp://127.0.0.1:{}", "pigeon://127.0.0.1:{}", "127.0.0.1:x"])
def test_a_bad_address_is_named(empty, monkeypatch, form):
    monkeypatch.setattr(clusters, "_CONNECTING_SECONDS", 1)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = form.format(silent.getsockname()[1])
        with pytest.raises(InputError, match=f"cannot reach a Dask scheduler at {address}"):
            empty.learn([("Moles dig.", "土竜は掘る。")], scheduler=address)


def test_the_missing_extra_is_named(empty, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(SetupError, match="extra `dask`"):
        empty.learn([("Moles dig.", "土竜は掘る。")], scheduler="tcp://127.0.0.1:1")
