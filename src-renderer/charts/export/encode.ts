/** From an SVG to the bytes of a file. This is the part of export that needs a window. */
import boldUrl from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url';
import regularUrl from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url';
import type { Page } from '../svg/page.ts';
import { pixels, withDpi } from './png.ts';

export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

const bytesOf = async (source: Blob | Response): Promise<Uint8Array> =>
  new Uint8Array(await source.arrayBuffer());

export async function toPng(svg: string, page: Page, dpi: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(pixels(page.width, dpi), pixels(page.height, dpi));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The picture is too large. Choose a lower resolution.');
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return withDpi(await bytesOf(await canvas.convertToBlob()), dpi);
}

export async function toPdf(svg: string, page: Page, title: string): Promise<Uint8Array> {
  const [{ svgToPdf }, regular, bold] = await Promise.all([
    import('./pdf.ts'),
    fetch(regularUrl).then(bytesOf),
    fetch(boldUrl).then(bytesOf),
  ]);
  return svgToPdf(svg, page, title, { regular, bold });
}
