import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { createTar } from 'nanotar';
import { describe, expect, test } from 'vitest';
import { checkCells } from '../../../src-main/import/limits.ts';
import { read } from './support.ts';

const PLAIN = 'gene,t0,t5\nActb,1234.5,2\nSox2,0.25,4000\n';
const EXPECTED = {
  genes: ['Actb', 'Sox2'],
  names: ['t0', 't5'],
  rows: [
    [1234.5, 2],
    [0.25, 4000],
  ],
};
const bytes = (text: string) => new TextEncoder().encode(text);

describe('one table, however it was saved', () => {
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(PLAIN, 'utf16le').swap16()],
    ['CR line ends', PLAIN.replaceAll('\n', '\r')],
    ['gzip under any name', gzipSync(PLAIN)],
    ['zip', zipSync({ 'a.csv': bytes(PLAIN), '__MACOSX/._a.csv': bytes('x') })],
    ['tar of gzip', createTar([{ name: 'a.csv.gz', data: gzipSync(PLAIN) }])],
    ['decimal commas', 'gene;t0;t5\nActb;1.234,5;2\nSox2;0,25;4.000'],
    ['quoted decimal commas', 'gene,t0,t5\nActb,"1234,5",2\nSox2,"0,25",4000'],
    ['thousands', 'gene,t0,t5\nActb,"1,234.5",2\nSox2,0.25,"4,000"'],
    [
      'spaces and apostrophes in thousands',
      "gene\tt0\tt5\nActb\t1\u202f234.5\t2\nSox2\t0.25\t4'000",
    ],
    ['stray spaces', ' gene , t0 ,t5\n Actb , 1234.5 , 2 \n"Sox2" , "0.25",4000\u00a0'],
    ['aligned with spaces', 'gene     t0    t5\nActb 1234.5     2\nSox2   0.25  4000 \n'],
    [
      'empty rows and columns',
      ',,,,\n,gene,t0,,t5,\n\n,Actb,1234.5,,2,\n,,,,,\n,Sox2,0.25,,4000,\n',
    ],
    ['a delimiter after each row of the body', 'gene,t0,t5\nActb,1234.5,2,\nSox2,0.25,4000,'],
    ["R's short header", '"t0" "t5"\n"Actb" 1234.5 2\n"Sox2" 0.25 4000'],
    ["R's short header after Excel", 't0,t5,\nActb,1234.5,2\nSox2,0.25,4000'],
    ['a declared delimiter', `sep=|\n${PLAIN.replaceAll(',', '|')}`],
    [
      'titles and a footnote',
      `Table S1. Expression, by time\n\nExported,2024-03-01\n${PLAIN}\nValues are means of two.`,
    ],
    ['comments, and a header that starts with #', `# made by a, b, c\n#${PLAIN}`],
    [
      'a row of units, and a total',
      'gene,t0,t5\n,[a.u.],[a.u.]\nActb,1234.5,2\nSox2,0.25,4000\nTotal,1234.75,4002',
    ],
    ['the header again, as after cat', 'gene,t0,t5\nActb,1234.5,2\ngene,t0,t5\nSox2,0.25,4000'],
    ['a row number before the ids', ',gene,t0,t5\n0,Actb,1234.5,2\n1,Sox2,0.25,4000'],
    ['the ids last', 't0,t5,gene\n1234.5,2,Actb\n0.25,4000,Sox2'],
    ['samples in rows', 'sample,Actb,Sox2\nt0,1234.5,0.25\nt5,2,4000'],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject(EXPECTED);
  });
});

test('Windows-1252 is decoded, and pointed out', async () => {
  const result = await read(Buffer.from('gene,t0,t5\nM\xfcller\x961,1,2\nb,3,4', 'latin1'));
  expect(result.genes[0]).toBe('Müller–1');
  expect(result.checks).toMatch(/Windows-1252/);
});

test.each([
  '',
  'NA',
  'n/a',
  '#N/A',
  'NaN',
  'null',
  'None',
  '-',
  '.',
  '?',
  'n.d.',
  '#DIV/0!',
  '<NA>',
])('"%s" is missing', async (word) => {
  expect((await read(`gene,t0,t5\na,1,${word}\nb,3,4`)).rows[0]).toEqual([1, null]);
});

test('ids stay text, exactly as typed', async () => {
  const ids = ['007', '1.10', '1e5', 'NA', '2310009E13', 'TRUE', `5'-nt`, 'a"b', '#1'];
  expect((await read(`gene\tt0\tt5\n${ids.map((id) => `${id}\t1\t2`).join('\n')}`)).genes).toEqual(
    ids,
  );
});

describe('a separator before exactly three digits', () => {
  test('is for thousands beside small whole numbers', async () => {
    const result = await read('gene\tt0\tt5\na\t1,234\t56\nb\t78\t9,100');
    expect(result.rows).toEqual([
      [1234, 56],
      [78, 9100],
    ]);
    expect(result.checks).toMatch(/"1,234" was read as 1234/);
  });
  test('is decimal beside long whole numbers', async () => {
    expect((await read('gene\tt0\tt5\na\t1,234\t56\nb\t7800\t9,100')).rows[0][0]).toBe(1.234);
  });
  test('is asked about when nothing tells', async () => {
    const text = 'gene\tt0\tt5\na\t1,234\t5,600\nb\t7,800\t9,100';
    await expect(read(text)).rejects.toThrow(
      /line 2, column 2 \(t0\): "1,234" could be 1234 or 1.234/,
    );
    expect((await read(text, { decimal: 'comma' })).rows[1]).toEqual([7.8, 9.1]);
  });
});

describe('bad input names its cause and place', () => {
  test.each<[string | Uint8Array, RegExp]>([
    [
      'gene,t0,t5\r\n\r\na,1,2\r\nb,3,oops\r\nc,5,6',
      /data.txt, line 4, column 3 \(t5\): "oops" is not a number/,
    ],
    ['gene,t0,t5\na,1,0x10\nb,3,4', /"0x10" is not a number/],
    ['gene,t0,t5\na,1,1e999\nb,3,4', /too large/],
    ['gene;t0;t5\na;1,5;2,5\nb;3,5;4.5', /line 3, column 3 \(t5\).*decimal comma/],
    ['gene,t0,t5\na,1,2\nb,3\nc,5,6', /line 3, column 3: the row has 2 cells where 3/],
    ['gene,t0,t5\na,1,2\nb,3,4,5\nc,5,6', /line 3, column 4: the row has 4 cells/],
    ['gene,t0,t5\n"a,1,2\nb",3,4\nc,5,6', /line 2.*stray quotation mark/],
    ['time,a\n0,1\nsoon,2\n5,3', /line 3, column 1 \(time\): "soon" is not a time/],
    ['t0,t5\n1,2\n3,4', /neither a column of gene ids nor one of times/],
    ['gene,t0,t5', /only one row/],
    ['gene,t0,t5\na,NA,NA\nb,NA,NA', /no column of numbers/],
    [' \n', /is empty/],
    ['%PDF-1.4', /PDF/],
    ['<!DOCTYPE html><p>Not found', /web page/],
    [gzipSync(PLAIN).subarray(0, 30), /damaged or incomplete gzip/],
  ])('%#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe('limits', () => {
  test('a zip that declares too much is refused unopened', async () => {
    const zip = Buffer.from(zipSync({ 'a.csv': new Uint8Array(1e6) }, { level: 0 }));
    const entry = zip.indexOf('PK\x01\x02');
    zip.writeUInt16LE(8, entry + 10);
    zip.writeUInt32LE(6e8, entry + 24);
    await expect(read(zip)).rejects.toThrow(/more than 500 MB when unpacked/);
  });
  test('a gzip that unpacks to too much is refused', async () => {
    const member = gzipSync(Buffer.alloc(10e6, 'a'));
    await expect(read(Buffer.concat(Array(51).fill(member)))).rejects.toThrow(
      /more than 500 MB when unpacked/,
    );
  });
  test('a sparse long table is refused before its matrix is made', async () => {
    const rows = Array.from({ length: 22_000 }, (_, at) => `g${at >> 1},${at},1`);
    await expect(read(['gene,time,value', ...rows].join('\n'))).rejects.toThrow(
      /more than 65 million cells/,
    );
    expect(() => checkCells('x', 60_000 * 1000)).not.toThrow();
  });
});
