package io.antiphon.gateway.user;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.ReadUserData;
import io.antiphon.messages.dialog.SaveUserData;
import io.antiphon.messages.dialog.StageUserData;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Lets a skill read, replace and delete the data that it stores about a user. */
@RestController
@RequestMapping("/v1/userdata")
@Tag(name = "User data")
class UserDataController {

    private final KafkaServiceClient services;

    UserDataController(KafkaServiceClient services) {
        this.services = services;
    }

    @PutMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "saveUserData",
            summary = "Replace the skill's data for the user",
            description =
                    "If you use a turn's token, the change is committed together with that turn. If the turn fails, nothing is stored.")
    void saveUserData(TokenGrant.ForUser grant, IdempotencyKey key, @RequestBody ObjectNode data) {
        if (grant.turn() == null) {
            services.execute(new SaveUserData(grant, data), key);
        } else {
            services.query(new StageUserData(grant, data));
        }
    }

    @GetMapping
    @Operation(operationId = "readUserData", summary = "Read the skill's data for the user")
    ObjectNode readUserData(TokenGrant.ForUser grant) {
        return services.query(new ReadUserData(grant));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "deleteUserData", summary = "Delete the skill's data for the user")
    void deleteUserData(TokenGrant.ForUser grant, IdempotencyKey key) {
        saveUserData(grant, key, JsonNodeFactory.instance.objectNode());
    }
}
