import pytest

SKILL = """
    from flask import Flask
    from flask_ask import Ask, statement
    app = Flask(__name__)
    ask = Ask(app, "/alexa")
    @ask.intent("GreetIntent")
    def greet(name):
        return statement("Hello " + name)
"""
ENDINGS = {
    "web service": "    app.run()",
    "Lambda": "    def lambda_handler(event, context): return ask.run_aws_lambda(event)",
}


def greet(**slot):
    return {"type": "IntentRequest", "intent": {"name": "GreetIntent", "slots": {"name": {"name": "name", **slot}}}}


@pytest.mark.parametrize("ending", ENDINGS.values(), ids=list(ENDINGS))
def test_serves_a_flask_ask_skill(serve, platform, ending):
    host = serve(SKILL + ending)

    _, answer = host.turn(platform.envelope(request=greet(value="Ann")))
    status, failure = host.turn(platform.envelope(request=greet()))

    assert answer["response"]["outputSpeech"]["text"] == "Hello Ann"
    assert status == 500
    assert failure["message"].startswith("TypeError: ")
    assert failure["message"].endswith("(lambda_function.py:7)")
