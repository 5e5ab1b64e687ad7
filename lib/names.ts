/** Names that the handlers and the stack share. Imports nothing, so that neither pulls in the other. */

export const CATALOG_PREFIX = 'catalog/';
export const SHEETS_PREFIX = 'sheets/';
export const SWEEPS_PREFIX = 'sweeps/';
/** The Distributed Map's own results. Nothing points to them, so they can expire. */
export const WORK_PREFIX = 'work/';
export const LATEST_FILE = 'latest.json';
export const PAGE_FILE = 'report.html';
export const SETTINGS_FILE = 'rf-exposure.json';
/** After a sheet's whole name, it names the sheet's own settings file. */
export const OWN_SETTINGS_SUFFIX = `.${SETTINGS_FILE}`;

/** In a message's attributes, the team of a sheet that lies in no team's folder. */
export const NO_TEAM = 'none';

/**
 * SNS suspends an e-mail subscription that gets over 10 messages a second. At most two functions send mail, which is the
 * fewest that a queue can be held to, and each pauses for this long before every mail.
 */
export const MAIL_PAUSE_MS = 300;

/** The portal's group for those who may see every team's sheets. No team can have a dot in its name. */
export const ALL_TEAMS_GROUP = 'all.teams';
/** Beside the portal's handler. It is compressed, since a function's reply is limited to 6 MB. */
export const HOSTED_WORKBENCH_FILE = 'workbench.html.gz';
export const SIGNED_IN_PATH = '/signed-in';
export const SIGNED_OUT_PATH = '/signed-out';

/** A team's sheets lie in these folders of the upload bucket. Those in the second are swept. */
export const foldersOfTeam = (team: string): [drafts: string, catalog: string] => [
  `${team}/`,
  `${CATALOG_PREFIX}${team}/`,
];

export const ENV = {
  service: 'SERVICE_NAME',
  uploadBucket: 'UPLOAD_BUCKET',
  resultsBucket: 'RESULTS_BUCKET',
  isedIssue: 'ISED_ISSUE',
  fccMethod: 'FCC_METHOD',
  strict: 'STRICT',
  markets: 'MARKETS',
  defaultDistanceCm: 'DEFAULT_DISTANCE_CM',
  teams: 'TEAMS',
  topicArn: 'TOPIC_ARN',
  updatesTopicArn: 'UPDATES_TOPIC_ARN',
  mailTopicArn: 'MAIL_TOPIC_ARN',
  sweepTableDays: 'SWEEP_TABLE_DAYS',
  portalUrl: 'PORTAL_URL',
  signInUrl: 'SIGN_IN_URL',
  issuer: 'TOKEN_ISSUER',
  clientId: 'CLIENT_ID',
} as const;

export const SERVICE_NAME = 'rf-exposure';
export const METRIC_NAMESPACE = 'RfExposure';
export const METRICS = {
  sheetsEvaluated: 'SheetsEvaluated',
  sheetsRejected: 'SheetsRejected',
  sheetsUnread: 'SheetsUnread',
  rowsEvaluated: 'RowsEvaluated',
  sweepsIncomplete: 'SweepsIncomplete',
  productsRegressed: 'ProductsRegressed',
  productsFailing: 'ProductsFailing',
  addressesNotSubscribed: 'AddressesNotSubscribed',
} as const;
