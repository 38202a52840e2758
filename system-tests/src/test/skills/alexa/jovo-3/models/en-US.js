module.exports = { invocation: 'doorbell', intents: [{ name: 'RingIntent', phrases: ['ring the bell'] }] };
