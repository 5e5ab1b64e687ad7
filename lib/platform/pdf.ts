/** pdfmake with its one font, `DejaVu`, and with access to nothing else. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import pdfmake from 'pdfmake';

const FONT_FILES = {
  normal: createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  bold: createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
};

pdfmake.setFonts({ DejaVu: FONT_FILES });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONT_FILES).includes(path));

export { pdfmake };

/** The TrueType file of each weight. */
export const fontFiles = (): Buffer[] => Object.values(FONT_FILES).map((path) => readFileSync(path));
