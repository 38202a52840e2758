from ask_sdk_core.skill_builder import CustomSkillBuilder
from ask_sdk_dynamodb.adapter import DynamoDbAdapter

builder = CustomSkillBuilder(persistence_adapter=DynamoDbAdapter("bells", create_table=True))


@builder.request_handler(can_handle_func=lambda handler_input: True)
def ring(handler_input):
    attributes = handler_input.attributes_manager.persistent_attributes
    attributes["rings"] = attributes.get("rings", 0) + 1
    handler_input.attributes_manager.save_persistent_attributes()
    return handler_input.response_builder.speak(f"Ring {attributes['rings']}.").response


lambda_handler = builder.lambda_handler()
