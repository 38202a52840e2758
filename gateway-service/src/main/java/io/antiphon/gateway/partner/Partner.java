package io.antiphon.gateway.partner;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** An organization that owns skills and users, and calls the API with its keys. */
@Entity
@Table(name = "partners")
class Partner {

    @Id
    private String id;

    private String name;
    private Instant createdAt;

    @Schema(name = "Summary")
    record Summary(String partnerId, String name, Instant createdAt) {}

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected Partner() {}

    Partner(String id, String name, Instant now) {
        this.id = id;
        this.name = name;
        this.createdAt = now;
    }

    Summary summary() {
        return new Summary(id, name, createdAt);
    }
}
