// A skill's backend on Amazon's SDK for Node. Its arguments are the gateway, the client's id and secret, and a user.
const { DefaultApiClient } = require('ask-sdk-core');
const { services } = require('ask-sdk-model');

const [url, clientId, clientSecret, user] = process.argv.slice(2);
const api = { apiClient: new DefaultApiClient(), apiEndpoint: url };
const credentials = { clientId, clientSecret, authEndpoint: url };

async function main() {
  const events = new services.proactiveEvents.ProactiveEventsServiceClient(api, credentials);
  const event = {
    timestamp: new Date().toISOString(),
    referenceId: 'from-node',
    expiryTime: new Date(Date.now() + 3600_000).toISOString(),
    event: { name: 'AMAZON.WeatherAlert.Activated', payload: { weatherAlert: { alertType: 'TORNADO' } } },
    localizedAttributes: [],
    relevantAudience: { type: 'Unicast', payload: { user } },
  };
  await events.createProactiveEvent(event, 'LIVE');
  await events.createProactiveEvent(event, 'LIVE').catch((error) => console.log(error.statusCode, error.response.code));
  await new services.skillMessaging.SkillMessagingServiceClient(api, credentials).sendSkillMessage(user, {
    data: { from: 'node' },
  });
}

main();
