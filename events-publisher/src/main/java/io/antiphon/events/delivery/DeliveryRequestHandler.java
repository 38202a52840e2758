package io.antiphon.events.delivery;

import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.DeliveryView;
import io.antiphon.messages.events.DescribeDelivery;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ReplayDelivery;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** What partners may ask about their deliveries. */
@Component
class DeliveryRequestHandler {

    private static final TypeReference<List<DeliveryView.Try>> TRIES = new TypeReference<>() {};

    private final JdbcClient jdbc;
    private final DeliveryRepository deliveries;

    DeliveryRequestHandler(JdbcClient jdbc, DeliveryRepository deliveries) {
        this.jdbc = jdbc;
        this.deliveries = deliveries;
    }

    @Handles
    ListDeliveries.Page list(ListDeliveries request) {
        var filters = new LinkedHashMap<String, Object>(Map.of("partner_id = ?", request.partnerId()));
        Optional.ofNullable(request.skillId())
                .ifPresent(id -> filters.put("skill = ?", new SkillRef(request.partnerId(), id).path()));
        Optional.ofNullable(request.userId()).ifPresent(id -> filters.put("user_id = ?", id));
        Optional.ofNullable(request.state()).ifPresent(state -> filters.put("state = ?", state.name()));
        Optional.ofNullable(request.before()).ifPresent(pk -> filters.put("pk < ?", pk));
        List<Map.Entry<Long, DeliveryView>> rows = jdbc.sql("select * from deliveries where "
                        + String.join(" and ", filters.keySet()) + " order by pk desc limit " + (request.limit() + 1))
                .params(List.copyOf(filters.values()))
                .query((row, n) -> Map.entry(row.getLong("pk"), view(row)))
                .list();
        return new ListDeliveries.Page(
                rows.stream().limit(request.limit()).map(Map.Entry::getValue).toList(),
                rows.size() > request.limit() ? rows.get(request.limit() - 1).getKey() : null);
    }

    @Handles
    DeliveryView describe(DescribeDelivery request) {
        return require(request.partnerId(), request.id());
    }

    @Handles
    Done replay(ReplayDelivery request, UnitOfWork work) {
        return work.inTransaction(() -> {
            DeliveryView delivery = require(request.partnerId(), request.id());
            if (!deliveries.replay(request.partnerId(), UUID.fromString(delivery.id()))) {
                throw new ServiceException(
                        409,
                        "NOT_FAILED",
                        "Only a delivery that has failed can be replayed, and this one is " + delivery.state() + ".");
            }
            return Done.DONE;
        });
    }

    private DeliveryView require(String partnerId, String id) {
        return Optional.of(id)
                .filter(given -> given.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
                .flatMap(given -> jdbc.sql("select * from deliveries where partner_id = ? and id = ?::uuid")
                        .params(partnerId, given)
                        .query((row, n) -> view(row))
                        .optional())
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_DELIVERY", "There is no such delivery. GET /v1/deliveries lists them."));
    }

    private static DeliveryView view(ResultSet row) throws SQLException {
        OutgoingMessage outgoingMessage = DeliveryRepository.readMessage(row);
        var state = DeliveryView.State.valueOf(row.getString("state"));
        return new DeliveryView(
                row.getString("id"),
                outgoingMessage.kind(),
                outgoingMessage.receiver(),
                outgoingMessage.skill().skillId().isEmpty()
                        ? null
                        : outgoingMessage.skill().skillId(),
                outgoingMessage.skill().skillId().isEmpty() ? null : outgoingMessage.userId(),
                outgoingMessage.type(),
                outgoingMessage.payload(),
                state,
                row.getTimestamp("created_at").toInstant(),
                state == DeliveryView.State.PENDING ? row.getTimestamp("due_at").toInstant() : null,
                JsonMapper.shared().readValue(row.getString("tries"), TRIES));
    }
}
