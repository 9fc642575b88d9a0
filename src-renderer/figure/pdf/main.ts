// Built by itself, as pdf.js.
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { placedText } from './text.ts';

const POINTS_PER_PIXEL = 0.75;

/** One page, cropped to the figure. */
export async function writePdf(source: string): Promise<Blob> {
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
  const [width, height] = ['width', 'height'].map(
    (side) => Number(svg.getAttribute(side)) * POINTS_PER_PIXEL,
  );
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    putOnlyUsedFonts: true,
  });

  // Text can be measured only while it is in the page.
  const holder = document.createElement('div');
  holder.style.cssText = 'position: fixed; opacity: 0; font-variant-numeric: normal';
  holder.append(svg);
  document.body.append(holder);
  try {
    for (const text of svg.querySelectorAll('text')) text.replaceWith(placedText(pdf, text));
  } finally {
    holder.remove();
  }
  await svg2pdf(svg, pdf, { width, height });
  return pdf.output('blob');
}
