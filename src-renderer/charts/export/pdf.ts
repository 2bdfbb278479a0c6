import { create, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import { InputError } from '../../../engine/errors.ts';
import { POINTS_PER_MM, type Page } from '../svg/page.ts';

/** TrueType files. The fonts built into PDF have no Greek. */
export interface PdfFonts {
  regular: Uint8Array;
  bold: Uint8Array;
}

/** A letter that the font lacks would print as an empty box. */
function checkLetters(svg: string, fontFile: Uint8Array): void {
  const font = create(fontFile) as Font;
  const lacking = [...new Set(svg)].filter(
    (letter) => /\S/.test(letter) && !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
  );
  if (lacking.length === 0) return;
  throw new InputError(
    `The PDF’s font has no ${lacking.slice(0, 8).join(' ')}. Change the wording, or save as SVG or PNG, which use this computer’s fonts.`,
  );
}

/** One page of the figure's size, with its text as text. */
export async function svgToPdf(
  svg: string,
  page: Page,
  title: string,
  fonts: PdfFonts,
): Promise<Uint8Array> {
  checkLetters(svg, fonts.regular);
  const [width, height] = [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM];
  const info = { Title: title, Creator: 'Driftline' };
  const pdf = new PDFDocument({ size: [width, height], margin: 0, font: '', info });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on('data', (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  pdf.registerFont('regular', fonts.regular);
  pdf.registerFont('bold', fonts.bold);
  // Without its size in millimetres, the drawing fills the page.
  drawSvg(pdf, svg.replace(/ width="[^"]+mm" height="[^"]+mm"/, ''), 0, 0, {
    width,
    height,
    assumePt: true,
    fontCallback: (_family, bold) => (bold ? 'bold' : 'regular'),
  });
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
