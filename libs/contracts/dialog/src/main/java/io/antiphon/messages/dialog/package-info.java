/**
 * The requests that dialog-service handles, and the facts that it publishes. A request's name is a verb phrase, and a
 * fact's name is in the past tense. Start with {@link TakeTurn}.
 *
 * <ul>
 * <li>Turns: {@link TakeTurn} with {@link TurnSession}, {@link ChannelTurnData} and {@link ChannelRecognition}; its
 *   {@link TurnResult} and {@link UnderstandingSummary}; {@link InspectTurn} and {@link TurnInspection}; the fact
 *   {@link InboxReadAloud}.
 * <li>A skill's calls with a user's token: {@link ReadUserData}, {@link StageUserData}, {@link SaveUserData},
 *   {@link SendProgressiveResponse}, {@link AddApiCallToInspection} and {@link ReadUserSettings}.
 * <li>Skills: {@link PublishSkill}, {@link RemoveSkill}, {@link DescribeSkill}, {@link ListSkills},
 *   {@link OverrideReplies} and {@link ListReplyOverrides}, with {@link SkillSummary}, {@link SkillDisplayNames} and
 *   {@link PackageFinding}; the facts {@link SkillPublished} and {@link SkillRemoved}.
 * <li>Channels: {@link ConfigureChannel}, {@link FindChannelSettings} and {@link FindChannelAddress}.
 * <li>Tokens: {@link IssueUserToken}, {@link IssueClientToken}, {@link IssuedToken}, {@link RotateClientSecret} and
 *   {@link FindTokenUser}.
 * <li>Users: {@link UpdateUser}, {@link ExportUser} and {@link EraseUser}, with {@link UserSettings},
 *   {@link UserPreferences} and {@link UserProfile}; the facts {@link UserChanged}, {@link UserErased} and
 *   {@link HouseholdEnded}.
 * <li>Consent and account linking: {@link ListPermissions}, {@link ConsentOffer}, {@link AcceptConsentOffer},
 *   {@link AccountLinkState} and {@link LinkAccount}.
 * <li>Identities: {@link LinkIdentity}, {@link UnlinkIdentity} and {@link ListIdentities}; the fact
 *   {@link IdentityLinked}.
 * <li>Tasks: {@link DescribeTasks}, {@link PreviewTask} and {@link StartTask}, with {@link TaskOrigin}; the facts
 *   {@link ConnectionStateChanged} and {@link BackgroundTaskReplied}.
 * <li>Events and notifications: {@link DeliverSkillEvent} with {@link SkillEvent}, {@link DescribeProactiveEventSender},
 *   {@link FindRecipient}, {@link FindRecipients}, {@link ListRecipients} and {@link FindListSubscribers}, with
 *   {@link NotificationRecipient}; the fact {@link AmazonReminderStateReported}.
 * <li>Health: {@link Ping}.
 * </ul>
 */
@NullMarked
package io.antiphon.messages.dialog;

import org.jspecify.annotations.NullMarked;
