/** pdfmake with its one font, `DejaVu`, and with access to nothing else. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Font } from 'fontkit';
import pdfmake from 'pdfmake';

const FONT_FILES = {
  normal: createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  bold: createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
};

pdfmake.setFonts({ DejaVu: FONT_FILES });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONT_FILES).includes(path));

export { pdfmake };

// Only now, since pdfmake requires it, and Node 20.19 takes an import that is still pending for a cycle.
const { create } = await import('fontkit');

/** One for each weight. */
export const FONTS = Object.values(FONT_FILES).map((path) => create(readFileSync(path)) as Font);
