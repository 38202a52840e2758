import { DynamoDBClient, UpdateItemCommand } from '@aws-sdk/client-dynamodb';

export async function handler() {
  const { Attributes } = await new DynamoDBClient().send(
    new UpdateItemCommand({
      TableName: 'totals',
      Key: { bell: { S: 'front' } },
      UpdateExpression: 'ADD rings :one',
      ExpressionAttributeValues: { ':one': { N: '1' } },
      ReturnValues: 'ALL_NEW',
    }),
  );
  return { version: '1.0', response: { outputSpeech: { type: 'PlainText', text: `Ring ${Attributes.rings.N}.` } } };
}
