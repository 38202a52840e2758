'use strict';

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { filesAbove, readText } = require('../project/files');
const { ACCESS_KEY_ID, HOSTED_BUCKET, HOSTED_TABLE, REGION } = require('../storage/names');

const HOSTING_VARIABLES = {
  AWS_REGION: REGION,
  AWS_DEFAULT_REGION: REGION,
  AWS_LAMBDA_FUNCTION_NAME: 'antiphon-skill',
  AWS_EC2_METADATA_DISABLED: 'true',
  S3_PERSISTENCE_BUCKET: HOSTED_BUCKET,
  S3_PERSISTENCE_REGION: REGION,
  DYNAMODB_PERSISTENCE_TABLE_NAME: HOSTED_TABLE,
  DYNAMODB_PERSISTENCE_REGION: REGION,
};

const CREDENTIAL_VARIABLES = [
  'AWS_ACCESS_KEY_ID',
  'AWS_SESSION_TOKEN',
  'AWS_PROFILE',
  'AWS_SHARED_CREDENTIALS_FILE',
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];

/**
 * Sets the environment variables of Alexa hosting, and the credentials that mark the skill's calls to S3 and DynamoDB
 * as meant for the platform. A skill with its own AWS account keeps using it, unless ANTIPHON_STORAGE says otherwise.
 *
 * @param {NodeJS.ProcessEnv} env
 * @param {import('../project/locate').SkillCode} code
 * @param {boolean} keepAwsAdapters
 */
function setHostingVariables(env, code, keepAwsAdapters) {
  const storage = env.ANTIPHON_STORAGE || (keepAwsAdapters || hasAwsAccount(env, code) ? 'aws' : 'platform');
  if (storage !== 'aws' && storage !== 'platform') {
    throw new Error(`ANTIPHON_STORAGE must be "platform" or "aws", but is "${storage}".`);
  }
  if (storage === 'aws' && !env.ANTIPHON_STORAGE && !keepAwsAdapters) {
    console.error(
      "antiphon-node: the skill has AWS credentials, so its direct calls to S3 and DynamoDB go to AWS. To use the platform's storage, set ANTIPHON_STORAGE=platform.",
    );
  }
  if (storage === 'aws') return;
  for (const [name, value] of Object.entries(HOSTING_VARIABLES)) env[name] ||= value;
  for (const name of CREDENTIAL_VARIABLES) delete env[name];
  env.AWS_ACCESS_KEY_ID = ACCESS_KEY_ID;
  // The platform verifies the skill's pre-signed URLs against its client secret.
  env.AWS_SECRET_ACCESS_KEY = env.ANTIPHON_CLIENT_SECRET || 'unused';
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {import('../project/locate').SkillCode} code
 */
function hasAwsAccount(env, { folder, root }) {
  return (
    filesAbove('.env', folder, root).some((file) =>
      /^\s*(export )?AWS_(ACCESS_KEY_ID|PROFILE)\s*=\s*\S/m.test(readText(file)),
    ) ||
    CREDENTIAL_VARIABLES.some((name) => env[name]) ||
    fs.existsSync(path.join(os.homedir(), '.aws')) ||
    (env.AWS_EC2_METADATA_DISABLED !== 'true' && isOnEc2())
  );
}

/** An EC2 instance has AWS credentials without any variable or file. This check reads the firmware, not the network. */
function isOnEc2() {
  return ['/sys/class/dmi/id/sys_vendor', '/sys/class/dmi/id/bios_version'].some((file) => {
    try {
      return /amazon/i.test(fs.readFileSync(file, 'utf8'));
    } catch {
      return false;
    }
  });
}

module.exports = { setHostingVariables };
