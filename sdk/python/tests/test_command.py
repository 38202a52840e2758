import json
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.host import sign

HANDLER = "def lambda_handler(event, context): pass"
WAITS_FOR_PLATFORM = """
    from urllib.request import urlopen
    def lambda_handler(event, context):
        return {"status": urlopen(event["context"]["System"]["apiEndpoint"] + "/wait").status}
"""


def test_locate_prints_the_code_folder(run, tmp_path):
    assert run(HANDLER, "--locate").result() == (0, f"{tmp_path / 'lambda'}\n")


@pytest.mark.parametrize("option", ["--locate", "--describe"])
def test_folder_without_python_code_is_an_error(run, option):
    status, output = run({"lambda/index.js": ""}, option).result()

    assert status == 1
    assert output.startswith("antiphon-python: No Python code in")


@pytest.mark.parametrize(
    ("args", "variables", "message"),
    [
        (["--port", "70000"], {}, "--port: must be a whole number from 0 to 65535"),
        (["--handler", "skill.py"], {}, "must be FILE.FUNCTION"),
        (["--handler", "lambda_function.other"], {}, 'has no function "other"'),
        ([], {"ANTIPHON_CLIENT_SECRET": ""}, "ANTIPHON_CLIENT_SECRET is not set"),
        ([], {"ANTIPHON_STORAGE": "disk"}, 'ANTIPHON_STORAGE must be "platform" or "aws"'),
        ([], {"ANTIPHON_URL": "localhost"}, "ANTIPHON_URL must start with"),
    ],
)
def test_bad_setting_is_explained(run, args, variables, message):
    status, output = run(HANDLER, *args, **variables).result()

    assert status == 1
    assert message in output


def test_port_in_use_is_explained(run, platform):
    status, output = run(HANDLER, "--port", str(platform.server_port)).result()

    assert status == 1
    assert "Choose another --port" in output


def test_only_signed_envelopes_reach_the_handler(serve, platform):
    host = serve(HANDLER, "--max-body-bytes", "2000")
    body = json.dumps(platform.envelope()).encode()

    def refusal(*args):
        status, answer = host.send(*args)
        return f"{status} {answer['message']}"

    assert refusal(body, None).startswith("401 The Antiphon-Signature header is missing")
    assert refusal(body, "t=1").startswith("401 The Antiphon-Signature header is malformed")
    assert refusal(body, sign(body, secret="other")).startswith("401 The signature does not match")
    assert refusal(body, sign(body, age_seconds=200)).startswith("401 The signature's timestamp")
    assert refusal(b"{", sign(b"{")).startswith("400 The body is not JSON")
    assert refusal(b"[]", sign(b"[]")).startswith("400 The envelope has no context.Antiphon")
    assert refusal(None, None, "GET").startswith("405 GET is not served")
    assert refusal(b" " * 500_000, None).startswith("413 The body is larger than the limit of 2000")
    assert host.send(body, sign(body)) == (200, {})
    assert host.send(iter([body[:10], body[10:]]), sign(body)) == (200, {})


def test_handler_that_hangs_times_out_and_delays_nobody_else(serve, platform):
    skill = """
        import threading
        def lambda_handler(event, context):
            if event["session"]["user"]["userId"] == "ann":
                threading.Event().wait()
    """
    host = serve(skill, "--timeout-ms", "500")

    assert host.turn(platform.envelope("ann")) == (500, {"message": "The handler did not finish within 500 ms."})
    assert host.turn(platform.envelope("bob")) == (200, {})


def test_sigterm_lets_the_request_in_flight_finish(serve, platform):
    host = serve(WAITS_FOR_PLATFORM)

    def stop_host_and_answer(call):
        host.process.send_signal(signal.SIGTERM)
        with pytest.raises(ConnectionError):  # noqa: PT012
            while True:
                host.send(None, None, "GET")
        return 200, ""

    platform.answer = stop_host_and_answer

    assert host.turn(platform.envelope()) == (200, {"status": 200})
    assert host.result()[0] == 0


def test_requests_run_side_by_side(serve, platform):
    host = serve(WAITS_FOR_PLATFORM)
    all_arrived = threading.Barrier(3, timeout=30)
    platform.answer = lambda call: (200, str(all_arrived.wait()))

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(host.turn, [platform.envelope()] * 3)) == [(200, {"status": 200})] * 3


def test_overlapping_request_has_an_event_loop(serve, platform):
    skill = """
        import asyncio, json
        from urllib.request import urlopen
        def lambda_handler(event, context):
            if event["session"]["user"]["userId"] == "ann":
                return json.load(urlopen(event["context"]["System"]["apiEndpoint"] + "/wait"))
            return asyncio.get_event_loop().run_until_complete(asyncio.sleep(0, "done"))
    """
    host = serve(skill)
    # Bob's request runs while Ann's request occupies the main thread.
    platform.answer = lambda call: (200, json.dumps(host.turn(platform.envelope("bob"))))

    assert host.turn(platform.envelope("ann")) == (200, [200, "done"])


def test_exits_with_stdin_even_while_the_skill_loads(run):
    host = run(f"import threading\nprint('loading')\nthreading.Event().wait()\n{HANDLER}", "--exit-with-stdin")
    host.read_until("loading")

    host.process.stdin.close()

    assert host.result() == (0, "")
