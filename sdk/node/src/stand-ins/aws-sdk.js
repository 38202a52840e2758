'use strict';

// Loaded in place of aws-sdk when that is not installed. Lambda supplies it, so skills make clients at load without
// listing it, and many never use them.

/** Properties that promises, serialisers and loggers look for on any object. */
const PROBES = new Set(['then', 'toJSON', 'inspect']);

const config = { update() {}, setPromisesDependency() {} };

/**
 * A class whose capitalised members are classes too, as `AWS.DynamoDB.DocumentClient` is.
 *
 * @param {string} name
 * @returns {any}
 */
function namespace(name) {
  /** @type {any} */
  const self = new Proxy(function () {}, {
    construct: () => client(name),
    get(target, member) {
      if (typeof member === 'symbol' || PROBES.has(member) || member in target) return Reflect.get(target, member);
      // Transpiled imports copy the members of anything that is not marked as a module, and a proxy lists none.
      if (member === '__esModule') return true;
      if (member === 'default') return self;
      if (member === 'config') return config;
      return /^[A-Z]/.test(member) ? namespace(`${name}.${member}`) : unavailable(`${name}.${member}`);
    },
  });
  return self;
}

/** @param {string} name */
function client(name) {
  return new Proxy(
    { config },
    {
      get: (target, member) =>
        typeof member === 'symbol' || PROBES.has(member) || member in target
          ? Reflect.get(target, member)
          : unavailable(`${name}.${member}`),
    },
  );
}

/** @param {string} operation */
function unavailable(operation) {
  return () => {
    throw new Error(
      `The skill called ${operation}, but aws-sdk is not installed. Run "npm install aws-sdk" in the code folder.`,
    );
  };
}

module.exports = namespace('AWS');
