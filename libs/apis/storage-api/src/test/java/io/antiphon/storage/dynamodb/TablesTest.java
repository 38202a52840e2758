package io.antiphon.storage.dynamodb;

import static io.antiphon.storage.dynamodb.DynamoDbTestClient.json;
import static io.antiphon.storage.dynamodb.DynamoDbTestClient.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {

    private final DynamoDbTestClient client = new DynamoDbTestClient();

    @Test
    void aTableThatIsOnlyPutAndScannedShowsEachPlayersLatestItem() {
        client.put(
                "{userId: 'ann', score: 1, date: 'May'}",
                "{userId: 'bob', score: 2}",
                "{userId: 'ann', score: 3, date: 'June'}");
        assertThat(client.all("score", "Scan", "")).containsExactlyInAnyOrder("2", "3");
    }

    @Test
    void itemsWithNothingLikeAKeyAreAllKept() {
        client.put("{colour: 'red', votes: 1}", "{colour: 'blue', votes: 1}", "{colour: 'red', votes: 2}");
        assertThat(client.all("votes", "Scan", "")).hasSize(3);
        assertThat(client.get("{colour: 'red'}").get("votes").asInt()).isEqualTo(2);
        assertThat(client.all("votes", "Scan", "")).hasSize(2);
    }

    @Test
    void aWrongGuessLosesNothing() {
        client.put("{id: 1, city: 'Oslo'}", "{id: 1, city: 'Rome'}");
        client.call("CreateTable", "KeySchema: [{AttributeName: 'city', KeyType: 'HASH'}]");
        assertThat(client.all("city", "Scan", "")).containsExactlyInAnyOrder("Oslo", "Rome");
        assertThatThrownBy(() -> client.call("CreateTable", "KeySchema: [{AttributeName: 'id', KeyType: 'HASH'}]"))
                .hasMessageContaining("already exists");
    }

    @Test
    void aMistakenKeyIsForgottenUntilAnItemHasIt() {
        client.put("{id: 'a', n: 1}");
        assertThat(client.get("{typo: 'a'}")).isEmpty();
        assertThat(client.get("{id: 'a'}")).isEqualTo(json("{id: 'a', n: 1}"));
        assertThatThrownBy(() -> client.get("{typo: 'a'}")).hasMessageContaining("does not match the schema");
        assertThatThrownBy(() -> client.put("{n: 2}")).hasMessageContaining("lacks the attribute 'id'");
    }

    @Test
    void aQueryShowsWhichOfTwoAttributesIsThePartitionKey() {
        client.put("{room: 'a', userId: 'bob'}", "{room: 'a', userId: 'ann'}", "{room: 'b', userId: 'ann'}");
        client.get("{room: 'a', userId: 'bob'}");
        assertThat(client.all(
                        "userId",
                        "Query",
                        "KeyConditionExpression: 'room = :r', ExpressionAttributeValues: {':r': {S: 'a'}}"))
                .containsExactly("ann", "bob");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at >= :low                | -1.5 -1 0 0.25 2 10 100
            at > :low                 | -1 0 0.25 2 10 100
            at <= :high               | -20 -1.55 -1.5 -1 0 0.25 2 10
            at BETWEEN :low AND :high | -1.5 -1 0 0.25 2 10
            at = :high                | 10
            """)
    void queriesFollowTheOrderOfNumbers(String condition, String expected) {
        Stream.of("10", "-1", "0.25", "-20", "100", "0", "-1.55", "2", "-1.5")
                .forEach(at -> client.put("{game: 'go', at: " + at + "}"));
        String query = "KeyConditionExpression: 'game = :g AND %s', ExpressionAttributeValues: %s"
                .formatted(condition, typed("{':g': 'go', ':low': -1.5, ':high': 10}"));
        List<String> ascending = List.of(expected.split(" "));
        assertThat(client.all("at", "Query", query)).isEqualTo(ascending);
        assertThat(client.all("at", "Query", query + ", ScanIndexForward: false"))
                .isEqualTo(ascending.reversed());
    }

    @Test
    void anUndeclaredIndexIsSortedByTheAttributeInItsName() {
        client.put(
                "{id: 'a', game: 'go', score: 5}",
                "{id: 'b', game: 'go', score: 40}",
                "{id: 'c', game: 'go', score: 7}",
                "{id: 'd', game: 'chess', score: 9}");
        assertThat(client.all("id", "Query", """
                IndexName: 'game-score-index', ScanIndexForward: false,
                KeyConditionExpression: 'game = :g', ExpressionAttributeValues: {':g': {S: 'go'}}""")).containsExactly("b", "c", "a");
    }

    @Test
    void aDeclaredIndexLeavesOutItemsThatLackItsKey() {
        client.call("CreateTable", """
                KeySchema: [{AttributeName: 'id', KeyType: 'HASH'}],
                GlobalSecondaryIndexes: [{IndexName: 'top', KeySchema: [
                    {AttributeName: 'game', KeyType: 'HASH'}, {AttributeName: 'score', KeyType: 'RANGE'}]}]""");
        client.put("{id: 'a', game: 'go', score: 50}", "{id: 'b', game: 'go'}", "{id: 'c', game: 'go', score: 7}");
        assertThat(
                        client.all(
                                "id",
                                "Query",
                                "IndexName: 'top', KeyConditionExpression: 'game = :g', ExpressionAttributeValues: {':g': {S: 'go'}}"))
                .containsExactly("c", "a");
    }

    @Test
    void batchesWriteAndRead() {
        client.put("{id: 'a'}");
        client.call(
                "BatchWriteItem",
                "RequestItems: {games: [{PutRequest: {Item: {id: {S: 'b'}}}}, {DeleteRequest: {Key: {id: {S: 'a'}}}}]}");
        assertThat(client.call("BatchGetItem", "RequestItems: {games: {Keys: [{id: {S: 'a'}}, {id: {S: 'b'}}]}}"))
                .isEqualTo(json("{Responses: {games: [{id: {S: 'b'}}]}, UnprocessedKeys: {}}"));
    }

    @Test
    void aDeletedTableIsEmptyAndStillActive() {
        client.put("{id: 'a'}");
        client.call("DeleteTable", "");
        assertThat(client.all("id", "Scan", "")).isEmpty();
        assertThat(client.call("ListTables", "").get("TableNames")).isEqualTo(json("['antiphon-user-data']"));
        assertThat(client.call("DescribeTable", "").at("/Table/TableStatus").asString())
                .isEqualTo("ACTIVE");
    }

    @Test
    void otherOperationsFailWithTheirName() {
        assertThatThrownBy(() -> client.call("TransactWriteItems", ""))
                .hasMessageContaining("TransactWriteItems is not supported");
    }
}
