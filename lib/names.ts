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
  sweepTableDays: 'SWEEP_TABLE_DAYS',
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
} as const;
