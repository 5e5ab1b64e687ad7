/** The bundler takes pdfmake's build for browsers, and gives each font as base64. */
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf';
import normal from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf';
import { create, type Font } from 'fontkit';
import pdfmake from 'pdfmake';

pdfmake.addVirtualFileSystem({ 'normal.ttf': normal, 'bold.ttf': bold });
pdfmake.setFonts({ DejaVu: { normal: 'normal.ttf', bold: 'bold.ttf' } });
pdfmake.setUrlAccessPolicy(() => false);

export { pdfmake };

export const FONTS = [normal, bold].map((font) => create(Buffer.from(font, 'base64')) as Font);
