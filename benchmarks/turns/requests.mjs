import { randomUUID } from 'node:crypto';

export const APPLICATION = 'amzn1.ask.skill.counter';

/**
 * @param {string} path
 * @param {Record<string, string>} headers
 * @param {string} body
 */
export function post(path, headers, body) {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  return `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n${lines.join('')}Content-Length: ${body.length}\r\n\r\n${body}`;
}

/**
 * What Alexa sends for "count for Ada", in the middle of a session.
 *
 * @param {string} userId
 */
export function alexaBody(userId) {
  const who = `"application":{"applicationId":"${APPLICATION}"},"user":{"userId":"${userId}"}`;
  return (
    `{"version":"1.0","session":{"new":false,"sessionId":"session-${userId}",${who},"attributes":{}},` +
    `"context":{"System":{${who},"device":{"deviceId":"device","supportedInterfaces":{}},"apiEndpoint":"http://127.0.0.1:1","apiAccessToken":"token"}},` +
    `"request":{"type":"IntentRequest","requestId":"amzn1.echo-api.request.${randomUUID()}","timestamp":"${new Date().toISOString()}","locale":"en-US",` +
    '"intent":{"name":"CountIntent","confirmationStatus":"NONE","slots":{"name":{"name":"name","value":"Ada","confirmationStatus":"NONE"}}}}}'
  );
}
