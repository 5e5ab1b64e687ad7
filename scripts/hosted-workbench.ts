/** Writes the workbench as the portal serves it, to the file that is named. */
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildWorkbench } from '../lib/workbench/build.ts';

const [file = ''] = process.argv.slice(2);
writeFileSync(file, gzipSync(await buildWorkbench({ isHosted: true })));
