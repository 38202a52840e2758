// Calls every operation on lists with Amazon's SDK for Node. Its arguments are the gateway and a token.
const assert = require('node:assert/strict');
const { DefaultApiClient } = require('ask-sdk-core');
const { services } = require('ask-sdk-model');

const [apiEndpoint, authorizationValue] = process.argv.slice(2);
// The client names Amazon's own host, whatever it is told.
const apiClient = {
  invoke: (request) => new DefaultApiClient().invoke({ ...request, url: apiEndpoint + new URL(request.url).pathname }),
};
const client = new services.listManagement.ListManagementServiceClient({ apiClient, apiEndpoint, authorizationValue });

async function main() {
  const { listId } = await client.createList({ name: 'Party', state: 'active' });
  assert.equal((await client.updateList(listId, { name: 'Feast', version: 1 })).version, 2);
  assert.equal((await client.getListsMetadata()).lists[2].name, 'Feast');
  const { id } = await client.createListItem(listId, { value: 'cake', status: 'active' });
  await client.updateListItem(listId, id, { value: 'cake', status: 'completed', version: 1 });
  assert.deepEqual((await client.getList(listId, 'completed')).items, [await client.getListItem(listId, id)]);
  await client.deleteListItem(listId, id);
  await client.deleteList(listId);
  await assert.rejects(client.deleteList(listId), (error) => error.response.type === 'ObjectNotFound');
  console.log('passed');
}

main();
