import type { jsPDF } from 'jspdf';
import { range } from '../../../shared/basics/arrays.ts';
import { fontFor } from './fonts.ts';

/** Pixels to a unit of the figure, for text that must go in as a picture: about 770 dpi. */
const SHARPNESS = 8;
const PADDING = 3;

function svgElement(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** For scripts that our fonts lack, such as Chinese or Arabic. The system's fonts draw them. */
function pictureOf(
  words: string,
  style: CSSStyleDeclaration,
  left: number,
  baseline: number,
  length: number,
): SVGElement {
  const size = parseFloat(style.fontSize);
  const [width, height] = [Math.ceil(length + 2 * PADDING), Math.ceil(2 * size)];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * SHARPNESS,
    height: height * SHARPNESS,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('there is no canvas to draw its labels on.');
  context.scale(SHARPNESS, SHARPNESS);
  context.font = `${style.fontStyle} ${style.fontWeight} ${size}px ${style.fontFamily}`;
  context.fillStyle = style.fill;
  context.fillText(words, PADDING, 1.4 * size);
  const [x, y] = [left - PADDING, baseline - 1.4 * size];
  return svgElement('image', { x, y, width, height, href: canvas.toDataURL() });
}

/** The same text as separate runs, each in one font and where the browser has laid it out. */
export function placedText(pdf: jsPDF, text: SVGTextElement): SVGElement {
  const group = svgElement('g', {});
  for (const name of ['transform', 'opacity', 'clip-path']) {
    const value = text.getAttribute(name);
    if (value) group.setAttribute(name, value);
  }
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let offset = 0;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const whole = node.textContent ?? '';
    const words = whole.trim().replace(/\s/g, ' ');
    const start = offset + whole.length - whole.trimStart().length;
    offset += whole.length;
    if (words === '' || start + words.length > text.getNumberOfChars()) continue;

    const style = getComputedStyle(node.parentElement ?? text);
    const face = fontFor(pdf, words, style);
    const boxes = range(words.length).map((index) => text.getExtentOfChar(start + index));
    const x = Math.min(...boxes.map((box) => box.x));
    const { y } = text.getStartPositionOfChar(start);
    if (!face) {
      group.append(pictureOf(words, style, x, y, text.getSubStringLength(start, words.length)));
      continue;
    }
    const run = svgElement('text', {
      x,
      y,
      fill: style.fill,
      'fill-opacity': style.fillOpacity,
      'font-family': face,
      'font-size': parseFloat(style.fontSize),
      'xml:space': 'preserve',
    });
    run.textContent = words;
    group.append(run);
  }
  return group;
}
