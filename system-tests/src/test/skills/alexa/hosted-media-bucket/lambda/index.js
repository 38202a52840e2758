const { S3 } = require('aws-sdk');

const link = (Key) =>
  new S3({ signatureVersion: 'v4' }).getSignedUrl('getObject', { Bucket: process.env.S3_PERSISTENCE_BUCKET, Key });

exports.handler = async () => ({
  version: '1.0',
  response: {
    outputSpeech: { type: 'PlainText', text: 'The bell rings.' },
    card: {
      type: 'Standard',
      title: 'Bell',
      text: 'Ding',
      image: { smallImageUrl: link('Media/bell.svg'), largeImageUrl: link('Media/missing.png') },
    },
  },
});
