exports.handler = require('./secret-handler');
