/** Reading exported files back, as another program would. */
import { read } from '@e965/xlsx';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { extractText, getDocumentProxy, getResolvedPDFJS } from 'unpdf';

/** Throws unless it is well formed. */
export const parseXml = (text: string) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'image/svg+xml');

export const textsOf = (document: ReturnType<typeof parseXml>, tag = 'text') =>
  [...document.getElementsByTagName(tag)].map(({ textContent }) => textContent);

export const parseCsv = (text: string) =>
  Papa.parse<string[]>(text.trimEnd(), { delimiter: ',' }).data;

export const unzip = (bytes: Uint8Array) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, file]) => [name, strFromU8(file)]),
  );

/** Each sheet's cells, with their types and any formulas. */
export function readWorkbook(bytes: Uint8Array) {
  const { Sheets } = read(bytes, { dense: true });
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, sheet['!data']!]));
}

export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const page = await pdf.getPage(1);
  const { OPS } = await getResolvedPDFJS();
  const { fnArray } = await page.getOperatorList();
  return {
    pages: pdf.numPages,
    millimetres: page.view.slice(2).map((points) => Math.round((points * 25.4) / 72)),
    text: (await extractText(pdf, { mergePages: true })).text,
    paths: fnArray.filter((operation) => operation === OPS.constructPath).length,
    images: fnArray.filter((operation) => operation === OPS.paintImageXObject).length,
  };
}
