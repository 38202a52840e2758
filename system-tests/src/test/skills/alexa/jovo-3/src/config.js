module.exports = { intentMap: { RingIntent: 'LAUNCH' }, db: { FileDb: { pathToFile: '../db/db.json' } } };
