// Reads an activity a line, and answers each with "ok" or with what Microsoft's schema finds wrong with it.
const readline = require('node:readline');
const schema = require('botframework-schema');

// The schema describes an activity inside a bot, where the SDK has filled these in. They are not sent.
const FILLED_IN = { localTimezone: '', callerId: '', label: '', valueType: '', text: '' };
const account = (given) => ({ name: '', ...given });

function check(activity) {
  schema.assertActivity({
    ...FILLED_IN,
    ...activity,
    from: account(activity.from),
    recipient: account(activity.recipient),
    conversation: { isGroup: false, conversationType: '', ...account(activity.conversation) },
  });
  const buttons = (activity.attachments ?? []).flatMap((attachment) => attachment.content.buttons ?? []);
  for (const action of [...buttons, ...(activity.suggestedActions?.actions ?? [])]) {
    schema.assertCardAction(action);
    requireOneOf(schema.ActionTypes, action.type);
  }
  requireOneOf(schema.ActivityTypes, activity.type);
  requireOneOf(schema.InputHints, activity.inputHint);
  requireOneOf(schema.TextFormatTypes, activity.textFormat);
  requireOneOf(schema.AttachmentLayoutTypes, activity.attachmentLayout);
}

function requireOneOf(values, value) {
  if (value !== undefined && !Object.values(values).includes(value)) {
    throw new Error(`${value} is none of ${Object.values(values)}`);
  }
}

readline.createInterface({ input: process.stdin }).on('line', (line) => {
  try {
    check(JSON.parse(line));
    console.log('ok');
  } catch (error) {
    console.log(JSON.stringify(error.message));
  }
});
