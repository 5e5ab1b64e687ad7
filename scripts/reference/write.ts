import { writeFileSync } from 'node:fs';
import { REFERENCE_PAGES } from './pages.ts';

for (const [path, page] of Object.entries(REFERENCE_PAGES)) writeFileSync(path, page());
