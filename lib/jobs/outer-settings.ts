/** Settings files above the folder that a user names. They apply below, whichever folder a command starts from. */
import { openFolder, parentOf } from '../storage/open.ts';
import { type OuterFile, readSettingsFile } from './settings-files.ts';

/** Someone who may read only their own folder can still use it. */
function isForbidden(error: unknown): boolean {
  const { code, $metadata } = error as { code?: string; $metadata?: { httpStatusCode?: number } };
  return code === 'EACCES' || code === 'EPERM' || $metadata?.httpStatusCode === 403;
}

/** Farthest first. `folder` is a path or an `s3://` address. */
export async function outerSettingsFiles(folder: string): Promise<OuterFile[]> {
  const files: OuterFile[] = [];
  let pathToRoot = '';
  for (let step = parentOf(folder); step; step = parentOf(step.parent)) {
    pathToRoot = `${step.name}/${pathToRoot}`;
    const file = await readSettingsFile(await openFolder(step.parent), '').catch((error: unknown) => {
      if (!isForbidden(error)) throw error;
    });
    if (file) files.unshift({ ...file, pathToRoot });
  }
  return files;
}
