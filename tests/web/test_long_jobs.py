"""A job of minutes blocks nothing, and stops when nobody wants it. No test here waits for one to end."""

import http.client
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from web.conftest import serving
from web.steps import box, choose, go, held, press, result
from web.test_server import FORM, RPAS, body

ROUTE = "lat,lon,height,speed [m/s]\n" + "".join(
    f"{-23.1 - 0.3 * (n % 2)},{-45.5 + n * 5e-5},{300 + n / 20},100\n" for n in range(8000)
)
linux = pytest.mark.skipif(sys.platform != "linux", reason="It reads the processes from /proc.")


def start(page):
    page.goto("/dcta")
    press(page, "Example")
    expect(result(page)).to_contain_text("Risk: low")
    choose(page, box(page, "Route file"), held("long.csv", ROUTE))
    expect(result(page)).to_contain_text("press Assess")
    press(page, "Assess")
    expect(page.locator(".tray")).to_contain_text("%")


def test_the_other_pages_go_on_and_the_job_is_cancelled(page, download):
    asked = []
    start(page)
    page.on("request", lambda sent: "/api/dcta" in sent.url and asked.append(sent))
    assert "long.csv" in download("Save").read_text(encoding="utf-8")
    go(page, "Draft")
    press(page, "Example")
    assert download("Download Excel").stat().st_size
    go(page, "DCTA")
    expect(page.get_by_role("progressbar", name="DCTA")).to_be_visible()
    if folder := os.environ.get("CAPITOLATO_SCREENSHOTS"):
        page.screenshot(path=Path(folder, "running.png"))
    assert not asked
    press(page, "Cancel: DCTA")
    expect(result(page)).to_contain_text("The job was cancelled")
    expect(page.get_by_role("progressbar")).to_have_count(0)


def test_a_superseded_job_is_dropped(page):
    start(page)
    with page.expect_event("requestfailed", lambda sent: "/api/dcta" in sent.url):
        box(page, "Wingspan").fill("11 m")
    expect(page.get_by_role("progressbar")).to_have_count(0)
    expect(result(page)).to_contain_text("press Assess")


@pytest.fixture
def busy(root, tmp_path):
    """A server of its own, with the long job's connection, once the job is under way."""
    examples = root / "examples"
    files = [
        ("data", "flight.yaml", (examples / "flight.yaml").read_bytes()),
        ("attachment", "flight-map.geojson", (examples / "flight-map.geojson").read_bytes()),
        ("attachment", "flight-route.csv", ROUTE.encode()),
    ]
    head = '--cut\r\nContent-Disposition: form-data; name="{}"; filename="{}"\r\n\r\n'
    sent = b"".join(head.format(*names).encode() + data + b"\r\n" for *names, data in files) + b"--cut--\r\n"
    with serving(tmp_path, subprocess.PIPE) as (process, address):

        def connect():
            return closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=60))

        def ask(path, data=None):
            with connect() as other:
                other.request("POST" if data else "GET", path, data, FORM)
                return json.load(other.getresponse())

        with connect() as job:
            job.request("POST", "/api/dcta?ticket=t", sent, FORM)
            until(lambda: ask("/api/progress?ticket=t")["share"])
            # The command goes on in a child of the process that watches it.
            [server] = children(process.pid)
            yield process, job, ask, children(server)


def children(pid):
    return [int(n) for path in Path(f"/proc/{pid}/task").glob("*/children") for n in path.read_text().split()]


def until(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("It never happened.")


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


@linux
def test_an_abandoned_jobs_process_ends(busy):
    _, job, ask, workers = busy
    job.close()
    until(lambda: not all(map(alive, workers)))
    assert ask("/api/draft", body(data=RPAS))["tabs"]


@linux
def test_a_process_that_is_killed_gives_a_message_and_the_server_goes_on(busy):
    _, job, ask, workers = busy
    for pid in workers:
        os.kill(pid, signal.SIGKILL)
    response = job.getresponse()
    assert response.status == 500 and "Memory ran out" in json.load(response)["problems"][0]["cause"]
    until(lambda: not any(map(alive, workers)))
    assert ask("/api/draft", body(data=RPAS))["tabs"]


@linux
@pytest.mark.parametrize("signals", ["SIGINT", "SIGINT SIGINT", "SIGTERM", "SIGKILL"])
def test_the_server_stops_quietly_in_the_middle_of_a_job_and_leaves_no_process(busy, signals):
    process, job, _, workers = busy
    for name in signals.split():
        process.send_signal(signal.Signals[name])
        time.sleep(0.02)
    with pytest.raises(ConnectionError):
        job.getresponse()
    until(lambda: not any(map(alive, workers)))
    assert "Traceback" not in process.stderr.read()
    assert process.wait() == 0 or signals != "SIGINT"
