import base64
import json

from support.host import SECRET

COUNTER = """
    from ask_sdk_core.skill_builder import CustomSkillBuilder
    sb = CustomSkillBuilder(persistence_adapter=adapter)
    @sb.request_handler(can_handle_func=lambda handler_input: True)
    def launch(handler_input):
        attributes = handler_input.attributes_manager.persistent_attributes
        attributes["visits"] = attributes.get("visits", 0) + 1
        handler_input.attributes_manager.save_persistent_attributes()
        return handler_input.response_builder.speak(str(attributes["visits"])).response
    lambda_handler = sb.lambda_handler()
"""
S3 = """
    import os
    from ask_sdk_s3.adapter import S3Adapter
    adapter = S3Adapter(bucket_name=os.environ["S3_PERSISTENCE_BUCKET"], path_prefix="a b")
"""
DYNAMODB = """
    from ask_sdk_dynamodb.adapter import DynamoDbAdapter
    adapter = DynamoDbAdapter(table_name="visits", create_table=True)
"""


def test_s3_adapter_uses_the_platform(serve, platform):
    platform.answer = lambda call: (200, '{"visits": 4}' if call.line.startswith("GET") else "")

    _, answer = serve(S3 + COUNTER).turn(platform.envelope())

    get, put = platform.calls
    assert answer["response"]["outputSpeech"]["ssml"] == "<speak>5</speak>"
    assert get.line == "GET /antiphon/v1/aws/antiphon-hosted-bucket.s3.amazonaws.com"
    assert put.line == "PUT /antiphon/v1/aws/antiphon-hosted-bucket.s3.amazonaws.com"
    assert put.headers["Antiphon-Aws-Path"] == "/a%20b/ann"
    assert put.headers.get_all("Authorization") == ["Bearer token-ann"]
    assert put.headers.get_all("Host") == [f"127.0.0.1:{platform.server_port}"]
    assert b'{"visits": 5}' in put.body


def test_dynamodb_adapter_uses_the_platform_on_import_and_for_the_real_alexa(serve, platform):
    item = {"Item": {"id": {"S": "ann"}, "attributes": {"M": {"visits": {"N": "1"}}}}}
    platform.answer = lambda call: (200, json.dumps(item if "GetItem" in call.headers["X-Amz-Target"] else {}))
    host = serve(DYNAMODB + COUNTER, ANTIPHON_URL=platform.url, ANTIPHON_CLIENT_ID="door")

    _, answer = host.turn(platform.envelope(apiEndpoint="https://api.amazonalexa.com", apiAccessToken="amazon"))

    assert answer["response"]["outputSpeech"]["ssml"] == "<speak>2</speak>"
    assert {call.line for call in platform.calls} == {"POST /antiphon/v1/aws/dynamodb.us-east-1.amazonaws.com"}
    assert [(call.headers["X-Amz-Target"], call.headers["Authorization"]) for call in platform.calls] == [
        ("DynamoDB_20120810.CreateTable", "Basic " + base64.b64encode(f"door:{SECRET}".encode()).decode()),
        ("DynamoDB_20120810.GetItem", "Bearer token-ann"),
        ("DynamoDB_20120810.PutItem", "Bearer token-ann"),
    ]


def test_storage_call_on_import_names_the_missing_variables(run, platform):
    status, output = run(DYNAMODB + COUNTER, ANTIPHON_URL=platform.url).result()

    assert status == 1
    assert "ANTIPHON_CLIENT_ID to the skill's client id" in output
    assert "(lambda_function.py:2)" in output


def test_shared_thread_pool_stores_for_the_request_that_gave_it_the_task(serve, platform):
    skill = """
        import boto3
        from concurrent.futures import ThreadPoolExecutor
        pool, table = ThreadPoolExecutor(1), boto3.resource("dynamodb").Table("scores")
        def lambda_handler(event, context):
            pool.submit(table.put_item, Item={"id": "best"}).result()
    """
    host = serve(skill)

    host.turn(platform.envelope("ann"))
    host.turn(platform.envelope("bob"))

    assert [call.headers["Authorization"] for call in platform.calls] == ["Bearer token-ann", "Bearer token-bob"]


def test_presigned_url_that_the_skill_fetches_itself_reaches_the_platform(serve, platform):
    skill = """
        import boto3, requests
        def lambda_handler(event, context):
            url = boto3.client("s3").generate_presigned_url("get_object", {"Bucket": "media", "Key": "a b.txt"})
            return requests.get(url).status_code
    """

    assert serve(skill).turn(platform.envelope()) == (200, 200)
    assert platform.calls[0].line == "GET /antiphon/v1/aws/media.s3.amazonaws.com"
    assert platform.calls[0].headers["Antiphon-Aws-Path"].startswith("/a%20b.txt?")
