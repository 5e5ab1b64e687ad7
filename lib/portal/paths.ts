/** The portal's addresses. A key goes in the query, since an HTTP API decodes a path before the function sees it. */

export const PATHS = {
  sheets: '/',
  /** One file of the upload bucket, with its runs. */
  sheet: '/sheet',
  download: '/download',
  remove: '/delete',
  result: '/f',
  workbench: '/workbench',
  /** What the workbench reads and saves. */
  work: '/work',
  sweeps: '/sweeps',
  signOut: '/sign-out',
} as const;

export const withKey = (path: string, key: string): string => `${path}?key=${encodeURIComponent(key)}`;

export const resultPath = (key: string): string => withKey(PATHS.result, key);

export const teamPath = (team: string): string => `${PATHS.sheets}?team=${encodeURIComponent(team)}`;
