"""Creates a Lambda handler for a skill that was written as a web service, or that has only a skill builder."""

from __future__ import annotations

import json
import threading
from types import ModuleType
from typing import Any, Callable, cast

from ..import_hooks import after_import

Handler = Callable[[Any, Any], Any]


def as_handler(value: Any, module: ModuleType) -> Handler | None:
    """Takes a function, a skill builder of the ASK SDK, or the Ask object of Flask-Ask."""
    if callable(value):
        return cast(Handler, value)
    if hasattr(value, "lambda_handler"):
        return cast(Handler, value.lambda_handler())
    if hasattr(type(value), "ask_verify_requests"):
        app = value.app or next((item for item in vars(module).values() if _serves(item, value)), None)
        return (lambda event, _: _call_flask_ask(value, app, event)) if app else None
    return None


def prepare_frameworks() -> None:
    after_import("flask.app", _skip_development_server)
    after_import("flask_ask.core", _add_lambda_support)
    after_import("boto3.session", _lock_session)


def _serves(app: Any, ask: Any) -> bool:
    return any(kind.__name__ == "Flask" for kind in type(app).__mro__) and getattr(app, "ask", None) is ask


def _call_flask_ask(ask: Any, app: Any, event: Any) -> Any:
    # Flask-Ask would look for Amazon's signature. The host has already checked the platform's.
    app.config.update(ASK_VERIFY_REQUESTS=False, PROPAGATE_EXCEPTIONS=True, PRESERVE_CONTEXT_ON_EXCEPTION=False)
    rules = app.url_map.iter_rules()
    path = next(rule.rule for rule in rules if getattr(app.view_functions[rule.endpoint], "__self__", None) is ask)
    response = app.test_client().post(path, data=json.dumps(event), content_type="application/json")
    if response.status_code >= 300:
        raise RuntimeError(
            f"Flask-Ask answered a {event['request']['type']} with status {response.status_code}. "
            "Check that the skill has a function for that request, and that the function returns a response."
        )
    return json.loads(response.data) if response.data.strip() else None


def _skip_development_server(module: Any) -> None:
    """A skill that calls app.run() on import would never finish loading."""
    module.Flask.run = lambda *args, **kwargs: None


def _add_lambda_support(module: Any) -> None:
    """Skills on Lambda call a method that is missing from 0.9.7, the last Flask-Ask that today's pip can install."""
    if not hasattr(module.Ask, "run_aws_lambda"):
        module.Ask.run_aws_lambda = lambda ask, event: _call_flask_ask(ask, ask.app, event)


def _lock_session(module: Any) -> None:
    """Skills call boto3.client() in their handlers, which run concurrently here. That call is not thread-safe."""
    lock = threading.RLock()

    def locked(method: Callable[..., Any]) -> Callable[..., Any]:
        def call(*args: Any, **kwargs: Any) -> Any:
            with lock:
                return method(*args, **kwargs)

        return call

    module.Session.client = locked(module.Session.client)
    module.Session.resource = locked(module.Session.resource)
