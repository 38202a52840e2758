package io.antiphon.gateway.openapi;

import com.fasterxml.jackson.databind.type.TypeFactory;
import io.antiphon.messages.dialog.ListPermissions;
import io.antiphon.messages.dialog.ListReplyOverrides;
import io.antiphon.messages.dialog.ListSkills;
import io.antiphon.messages.dialog.OverrideReplies;
import io.antiphon.messages.dialog.PackageFinding;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.messages.dialog.UnderstandingSummary;
import io.antiphon.messages.dialog.UserProfile;
import io.antiphon.messages.events.DeliveryDetails;
import io.antiphon.messages.events.ListDeliveries;
import io.antiphon.messages.events.ListMulticasts;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.events.WebhookDetails;
import io.antiphon.messages.lists.PushListChanges;
import io.antiphon.messages.lists.ReadListChanges;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messages.tasks.SearchTasks;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Names the OpenAPI schemas of the records that routes take from the services' contracts. A contract has no OpenAPI
 * annotations, and without this table a schema's name would change whenever its record is renamed.
 */
@Component
class ContractSchemaNames implements ModelConverter {

    private static final Map<Class<?>, String> NAMES = Map.ofEntries(
            Map.entry(UserProfile.class, "Profile"),
            Map.entry(UnderstandingSummary.class, "UnderstoodView"),
            Map.entry(UnderstandingSummary.SlotView.class, "SlotView"),
            Map.entry(UserProfile.Address.class, "Address"),
            Map.entry(UserProfile.PhoneNumber.class, "PhoneNumber"),
            Map.entry(OverrideReplies.Changed.class, "Changed"),
            Map.entry(PackageFinding.class, "PackageFinding"),
            Map.entry(SkillSummary.class, "SkillSummary"),
            Map.entry(ListPermissions.Listed.class, "Listed"),
            Map.entry(ListReplyOverrides.Listed.class, "Listed"),
            Map.entry(ListSkills.Listed.class, "Listed"),
            Map.entry(ListMulticasts.Listed.class, "Listed"),
            Map.entry(ListWebhooks.Listed.class, "Listed"),
            Map.entry(DeliveryDetails.class, "DeliveryView"),
            Map.entry(DeliveryDetails.Try.class, "Try"),
            Map.entry(WebhookDetails.class, "WebhookView"),
            Map.entry(ReadListChanges.Feed.class, "Feed"),
            Map.entry(PushListChanges.Results.class, "Results"),
            Map.entry(ListDeliveries.Page.class, "Page"),
            Map.entry(ReadInbox.Page.class, "Page"),
            Map.entry(ListConnections.Page.class, "Page"),
            Map.entry(SearchTasks.Page.class, "Page"),
            Map.entry(SearchTasks.Summary.class, "Summary"));

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        String name = type.getType() == null ? null : NAMES.get(TypeFactory.rawClass(type.getType()));
        if (name != null) {
            type.setName(name);
        }
        return chain.next().resolve(type, context, chain);
    }
}
