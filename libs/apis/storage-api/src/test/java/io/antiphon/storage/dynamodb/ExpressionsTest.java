package io.antiphon.storage.dynamodb;

import static io.antiphon.storage.dynamodb.DynamoDbTestClient.json;
import static io.antiphon.storage.dynamodb.DynamoDbTestClient.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.storage.AwsException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExpressionsTest {

    private static final String VALUES = """
            ExpressionAttributeNames: {'#n': 'name'},
            ExpressionAttributeValues: {':one': {N: '1.0'}, ':ten': {N: '10'}, ':an': {S: 'an'}, ':list': {L: [{N: '4'}]},
                ':tags': {SS: ['b', 'c']}, ':b': {S: 'b'}, ':type': {S: 'SS'}}""";

    private final DynamoDbTestClient client = new DynamoDbTestClient();

    @BeforeEach
    void putItem() {
        client.call("PutItem", """
                Item: {id: {S: 'x'}, name: {S: 'ann'}, n: {N: '9'}, tags: {SS: ['b', 'a']},
                    list: {L: [{N: '1'}, {N: '2'}, {N: '3'}]}, map: {M: {a: {N: '1'}, b: {BOOL: true}}}}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n < :ten                                           | 1
            n between :one AND :ten and map.a = :one           | 1
            n IN (:one, :ten)                                  | 0
            n = :one AND n = :ten OR list[0] = :one            | 1
            NOT n = :one AND n = :ten                          | 0
            ((n) > :one)                                       | 1
            n > :an                                            | 0
            absent <> :one                                     | 1
            begins_with(#n, :an) AND contains(tags, :b)        | 1
            contains(list, :ten)                               | 0
            size(list) > :one AND attribute_type(tags, :type)  | 1
            attribute_exists(map.c) OR attribute_not_exists(n) | 0
            """)
    void filtersSelectItems(String filter, int count) {
        JsonNode answer = client.call("Scan", "Select: 'COUNT', FilterExpression: '%s', %s".formatted(filter, VALUES));
        assertThat(answer).isEqualTo(json("{Count: %d, ScannedCount: 1}".formatted(count)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SET n = n - :one                             | n    | 8
            set m = if_not_exists(m, :ten) + :one        | m    | 11
            SET n = :one, m = n                          | m    | 9
            SET list = list_append(:list, list)          | list | [4, 1, 2, 3]
            SET list[7] = :ten REMOVE list[0], list[2]   | list | [2, 10]
            REMOVE map.b, absent ADD map.a :ten          | map  | {a: 11}
            ADD tags :tags                               | tags | ['a', 'b', 'c']
            DELETE tags :tags                            | tags | ['a']
            """)
    void updatesChangeItems(String update, String attribute, String expected) {
        update(update);
        assertThat(client.get("{id: 'x'}").get(attribute)).isEqualTo(json(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SET n = absent + :one      | does not exist in the item
            SET n = n + :an            | incorrect data type
            SET absent.a = :one        | invalid for update
            SET n = :one REMOVE n      | overlap
            SET id = :an               | part of the key
            SET n = :undefined         | :undefined
            SET n == :one              | syntax error
            SET n = upper(n)           | function upper
            ADD #n :one                | incorrect data type
            """)
    void wrongUpdatesAreExplained(String update, String message) {
        assertThatThrownBy(() -> update(update))
                .isInstanceOf(AwsException.class)
                .hasMessageContaining(message);
    }

    @Test
    void projectionsAndReturnValuesGiveOnlyTheirPaths() {
        assertThat(client.call(
                                "GetItem",
                                "Key: {id: {S: 'x'}}, ProjectionExpression: 'list[2], list[0], map.b, absent'")
                        .get("Item"))
                .isEqualTo(json(typed("{list: [1, 3], map: {b: true}}")));
        assertThat(update("ADD n :one").get("Attributes")).isEqualTo(json(typed("{n: 10}")));
    }

    @Test
    void legacyParametersWork() {
        String update = """
                Key: {id: {S: 'x'}}, Expected: {n: {Value: {N: '9'}}, absent: {Exists: false}},
                AttributeUpdates: {n: {Action: 'ADD', Value: {N: '2'}}, name: {Action: 'DELETE'}}""";
        client.call("UpdateItem", update);
        assertThatThrownBy(() -> client.call("UpdateItem", update)).hasMessage("The conditional request failed");
        assertThat(client.call("Query", """
                KeyConditions: {id: {ComparisonOperator: 'EQ', AttributeValueList: [{S: 'x'}]}},
                QueryFilter: {n: {ComparisonOperator: 'NULL'}, name: {ComparisonOperator: 'NULL'}},
                ConditionalOperator: 'OR', AttributesToGet: ['n']""").at("/Items/0")).isEqualTo(json(typed("{n: 11}")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{N: '1e999999999'}",
                "{N: 'one'}",
                "{SS: []}",
                "{NS: ['1', '1.0']}",
                "{B: '*'}",
                "{X: 1}",
                "{}",
                "7",
                "{L: {}}"
            })
    void malformedValuesAreRefused(String value) {
        assertThatThrownBy(() -> client.call("PutItem", "Item: {id: {S: 'y'}, a: " + value + "}"))
                .isInstanceOfSatisfying(
                        AwsException.class, e -> assertThat(e.code()).isEqualTo("ValidationException"));
    }

    @Test
    void deepExpressionsAreRefused() {
        String filter = "(".repeat(1000) + "n = n" + ")".repeat(1000);
        assertThatThrownBy(() -> client.call("Scan", "FilterExpression: '" + filter + "'"))
                .hasMessageContaining("nested 50 deep");
    }

    private JsonNode update(String expression) {
        return client.call(
                "UpdateItem",
                "Key: {id: {S: 'x'}}, ReturnValues: 'UPDATED_NEW', UpdateExpression: '%s', %s"
                        .formatted(expression, VALUES));
    }
}
