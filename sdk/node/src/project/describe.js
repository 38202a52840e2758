'use strict';

const { hasModelsInCode } = require('../frameworks/models');
const { missingDependencies } = require('./dependencies');
const { readSources } = require('./sources');

/** @import { Import } from './imports' */

/** A skill's framework is the first of these whose package the code imports. */
const FRAMEWORKS = Object.entries({
  '@jovotech/framework': 'Jovo 4',
  'jovo-framework': 'Jovo',
  'alexa-app': 'alexa-app',
  voxa: 'Voxa',
  'alexa-sdk': 'alexa-sdk',
  'ask-sdk-v1adapter': 'ASK SDK',
  'ask-sdk': 'ASK SDK',
  'ask-sdk-core': 'ASK SDK',
});

/**
 * Describes a skill's code without running it. `--describe` prints this, for dev mode and `validate`.
 *
 * @param {import('./locate').SkillCode} code
 */
function describeCode(code) {
  const graph = readSources(code, true);
  const { unknown, ...install } = missingDependencies(code.root, graph.entry, graph);
  const imported = new Set(graph.packages.map(({ name }) => name));
  return {
    folder: code.folder,
    file: graph.entry,
    handler: code.exportName,
    framework: FRAMEWORKS.find(([name]) => imported.has(name))?.[1] ?? null,
    sources: [...graph.sources.keys()],
    modelsInCode: hasModelsInCode(code.root, imported),
    install,
    problems: [
      ...graph.missingFiles.map((missing) =>
        problem(
          missing,
          `The code imports ${missing.name}, and there is no such file.`,
          'Add the file, or check the upper and lower case of its path.',
        ),
      ),
      ...unknown.map((missing) =>
        problem(
          missing,
          `The code imports the package ${missing.name}, which package.json does not list.`,
          'Add it to "dependencies". It is found now only if another package happens to bring it.',
        ),
      ),
    ],
  };
}

/**
 * @param {Import} where
 * @param {string} message
 * @param {string} remedy
 */
function problem({ file, line }, message, remedy) {
  return { file, line, message, remedy };
}

module.exports = { describeCode };
