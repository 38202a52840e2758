import pytest

CALLER = """
    import http.client, socket, threading, urllib.request, requests, urllib3
    from concurrent.futures import ThreadPoolExecutor
    from ask_sdk_core.api_client import DefaultApiClient
    from ask_sdk_model.services import ApiClientRequest

    pool = ThreadPoolExecutor(1)

    def with_http_client(url):
        connection = http.client.HTTPSConnection(url.split("/")[2])
        connection.request("GET", "/" + url.split("/", 3)[3])
        return connection.getresponse().read().decode()

    def on_thread(url):
        texts = []
        thread = threading.Thread(target=lambda: texts.append(requests.get(url).text))
        thread.start()
        thread.join()
        return texts[0]

    CLIENTS = {
        "requests": lambda url: requests.get(url).text,
        "urllib3": lambda url: urllib3.PoolManager().request("GET", url).data.decode(),
        "urllib": lambda url: urllib.request.urlopen(url).read().decode(),
        "http.client": with_http_client,
        "sdk": lambda url: DefaultApiClient().invoke(ApiClientRequest(url=url, method="GET")).body,
        "thread": on_thread,
        "pool": lambda url: pool.submit(requests.get, url).result().text,
        "socket": lambda host: socket.create_connection((host, 443)),
    }

    def lambda_handler(event, context):
        return CLIENTS[event["request"]["client"]](event["request"]["url"])
"""


@pytest.fixture
def call(serve, platform):
    """Makes the skill call a URL. Gives the request line that the platform saw, or the error."""
    host = serve(CALLER)
    platform.answer = lambda call: (200, call.line)

    def call(client, url, **system):
        status, answer = host.turn(platform.envelope(request={"client": client, "url": url}, **system))
        return answer if status == 200 else answer["message"]

    return call


def test_calls_to_alexa_reach_the_platform(call):
    for client in ("requests", "urllib3", "urllib", "http.client", "sdk", "thread", "pool"):
        assert call(client, "https://api.eu.amazonalexa.com/v2/x?a=%20") == "GET /antiphon/v2/x?a=%20", client
        assert call(client, "https://api.amazon.com/auth/O2/token") == "GET /antiphon/auth/O2/token", client
        assert call(client, "https://127.0.0.1/v1/alerts/timers") == "GET /antiphon/v1/alerts/timers", client


def test_other_calls_are_left_alone(call):
    from_alexa = {"apiEndpoint": "https://api.amazonalexa.com", "apiAccessToken": "amazon"}

    assert "tried to reach api.amazon.com" in call("urllib", "https://api.amazon.com/user/profile")
    assert "tried to reach a.s3.amazonaws.com" in call("urllib", "https://a.s3.amazonaws.com/public.json")
    assert "tried to reach api.amazonalexa.com" in call("urllib", "https://api.amazonalexa.com/v1/x", **from_alexa)


def test_sdk_client_accepts_plain_http_for_the_platform_only(call, platform):
    assert call("sdk", f"{platform.url}/v1/directives") == "GET /antiphon/v1/directives"
    assert "non-HTTPS endpoints are not allowed" in call("sdk", f"{platform.url}-other/v1/directives")
    assert "non-HTTPS endpoints are not allowed" in call("sdk", "http://example.com/v1/directives")


def test_client_that_cannot_be_redirected_is_refused(call):
    assert "cannot be redirected to the platform" in call("socket", "api.amazonalexa.com")


def test_service_client_of_the_sdk_calls_the_platform(serve, platform):
    skill = """
        from ask_sdk_core.api_client import DefaultApiClient
        from ask_sdk_core.skill_builder import CustomSkillBuilder
        sb = CustomSkillBuilder(api_client=DefaultApiClient())
        @sb.request_handler(can_handle_func=lambda handler_input: True)
        def launch(handler_input):
            zone = handler_input.service_client_factory.get_ups_service().get_system_time_zone("kitchen")
            return handler_input.response_builder.speak(zone).response
        handler = sb.lambda_handler()
    """
    platform.answer = lambda call: (200, '"Europe/Rome"')

    _, answer = serve(skill).turn(platform.envelope())

    assert answer["response"]["outputSpeech"]["ssml"] == "<speak>Europe/Rome</speak>"
    assert platform.calls[0].line == "GET /antiphon/v2/devices/kitchen/settings/System.timeZone"
    assert platform.calls[0].headers["Authorization"] == "Bearer token-ann"


def test_call_outside_a_request_needs_the_platforms_url(run, serve, platform):
    skill = """
        import urllib.request
        urllib.request.urlopen("https://api.amazon.com/auth/o2/token", b"grant_type=client_credentials")
        def lambda_handler(event, context): pass
    """

    assert "Set ANTIPHON_URL" in run(skill).result()[1]
    serve(skill, ANTIPHON_URL=platform.url)
    assert [(call.line, call.body) for call in platform.calls] == [
        ("POST /antiphon/auth/o2/token", b"grant_type=client_credentials")
    ]
