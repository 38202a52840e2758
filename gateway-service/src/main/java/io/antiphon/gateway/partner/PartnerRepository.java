package io.antiphon.gateway.partner;

import io.antiphon.messages.ServiceException;
import java.util.List;
import org.springframework.data.repository.Repository;

/** Stores the partners. */
interface PartnerRepository extends Repository<Partner, String> {

    boolean existsById(String id);

    List<Partner> findAllByOrderById();

    void save(Partner partner);

    default void require(String id) {
        if (!existsById(id)) {
            throw new ServiceException(404, "UNKNOWN_PARTNER", "There is no partner '%s'.".formatted(id));
        }
    }
}
