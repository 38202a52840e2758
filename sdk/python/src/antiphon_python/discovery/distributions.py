"""Knows which PyPI distribution provides a module.

Dev mode installs these names, so a name is never guessed from an import: a stranger may own that name on PyPI.
"""

from __future__ import annotations

_SAME_NAME = """
    aiohttp aniso8601 arrow babel boto3 botocore cachetools certifi chardet click cryptography dateparser docutils emoji
    feedparser flask fuzzywuzzy geopy googlemaps gspread html5lib httplib2 httpx humanize idna inflect isodate
    itsdangerous jinja2 jmespath jsonpickle jsonschema lxml markupsafe nltk num2words numpy oauth2client oauthlib openai
    pandas pendulum praw pycountry pydantic pymongo pymysql pynamodb pytz rapidfuzz redis regex requests s3transfer
    scipy setuptools simplejson six spotipy sqlalchemy sympy tweepy twilio tzdata tzlocal unidecode urllib3 werkzeug
    wikipedia xmltodict
""".split()  # noqa: SIM905

_DISTRIBUTIONS = {
    **{name: name for name in _SAME_NAME},
    "ask_sdk": "ask-sdk",
    "ask_sdk_core": "ask-sdk-core",
    "ask_sdk_dynamodb": "ask-sdk-dynamodb-persistence-adapter",
    "ask_sdk_model": "ask-sdk-model",
    "ask_sdk_runtime": "ask-sdk-runtime",
    "ask_sdk_s3": "ask-sdk-s3-persistence-adapter",
    "ask_sdk_webservice_support": "ask-sdk-webservice-support",
    "aws_lambda_powertools": "aws-lambda-powertools",
    "aws_xray_sdk": "aws-xray-sdk",
    "bs4": "beautifulsoup4",
    "charset_normalizer": "charset-normalizer",
    "dateutil": "python-dateutil",
    "django_ask_sdk": "django-ask-sdk",
    "dotenv": "python-dotenv",
    "firebase_admin": "firebase-admin",
    "flask_ask": "Flask-Ask",
    "flask_ask_sdk": "flask-ask-sdk",
    "googleapiclient": "google-api-python-client",
    "jwt": "PyJWT",
    "OpenSSL": "pyOpenSSL",
    "paho": "paho-mqtt",
    "PIL": "Pillow",
    "psycopg2": "psycopg2-binary",
    "requests_oauthlib": "requests-oauthlib",
    "sentry_sdk": "sentry-sdk",
    "sklearn": "scikit-learn",
    "typing_extensions": "typing-extensions",
    "yaml": "PyYAML",
}


def distribution_of(module: str) -> str | None:
    return _DISTRIBUTIONS.get(module)
