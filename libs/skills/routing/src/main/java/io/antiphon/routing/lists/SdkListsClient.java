package io.antiphon.routing.lists;

import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.ListApiCall.Operation;
import io.antiphon.sdk.HouseholdList;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Implements the SDK's {@link Lists} for one turn. It caches the names and ids of the household's lists. */
public final class SdkListsClient implements Lists {
    private final ListsApiTransport transport;
    private final ItemTextMatcher matcher;
    private @Nullable List<JsonNode> active;

    public SdkListsClient(ListsApiTransport transport, Locale locale) {
        this.transport = transport;
        this.matcher = new ItemTextMatcher(locale);
    }

    @Override
    public HouseholdList shopping() {
        return defaultList(DefaultList.SHOPPING);
    }

    @Override
    public HouseholdList toDo() {
        return defaultList(DefaultList.TO_DO);
    }

    @Override
    public HouseholdList named(String name) {
        Supplier<Optional<String>> id =
                () -> idOf(list -> list.path("name").asString("").equalsIgnoreCase(name.strip()));
        return new SdkHouseholdListClient(transport, matcher, id, () -> {
            active = null;
            try {
                return transport
                        .send(Operation.CREATE_LIST
                                .toCall("", "")
                                .withBody(JsonNodeFactory.instance.objectNode().put("name", name)))
                        .path("listId")
                        .asString("");
            } catch (ListException e) {
                // Another household member may have just created the list.
                return id.get().orElseThrow(() -> e);
            }
        });
    }

    @Override
    public List<String> names() {
        return active().filter(list -> kind(list).isEmpty())
                .map(list -> list.path("name").asString(""))
                .toList();
    }

    private HouseholdList defaultList(DefaultList kind) {
        Supplier<Optional<String>> id = () -> idOf(list -> kind(list).equals(Optional.of(kind)));
        return new SdkHouseholdListClient(transport, matcher, id, () -> id.get().orElseThrow());
    }

    private Optional<String> idOf(Predicate<JsonNode> wanted) {
        return active().filter(wanted)
                .map(list -> list.path("listId").asString(""))
                .findFirst();
    }

    private Stream<JsonNode> active() {
        if (active == null) {
            active = transport
                    .send(Operation.METADATA.toCall("", ""))
                    .path("lists")
                    .valueStream()
                    .filter(list -> list.path("state").asString("").equals("active"))
                    .toList();
        }
        return active.stream();
    }

    private static Optional<DefaultList> kind(JsonNode list) {
        return DefaultList.fromListId(list.path("listId").asString(""));
    }
}
