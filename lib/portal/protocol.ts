/** What passes between the portal and the workbench that it serves. */
import type { OwnSettings, Settings } from '../evaluation/settings.ts';

/** A sheet as the portal hands it over. */
export interface StoredWork {
  readonly name: string;
  readonly base64: string;
  readonly etag: string;
  readonly inherited: Settings;
  readonly own: OwnSettings;
}

/** With the settings as they were opened, the portal can tell a member's changes from a colleague's. */
export interface Saving {
  /** The sheet's. */
  readonly etag: string;
  readonly opened: OwnSettings;
  readonly mine: OwnSettings;
}
