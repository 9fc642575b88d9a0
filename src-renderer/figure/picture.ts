import type * as PdfWriter from './pdf/main.ts';

const COPIED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-dashoffset',
  'stroke-linejoin',
  'stroke-linecap',
];
/** Not inherited, so they are copied from groups too, wherever they differ from these values. */
const COPIED_IF_SET = { opacity: '1', 'clip-path': 'none' };
const COPIED_FOR_TEXT = [
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
  'text-decoration-line',
];
const GEOMETRY =
  /^(x|y|x1|x2|y1|y2|cx|cy|r|rx|ry|d|dx|dy|points|width|height|transform|id|fill-rule|(pattern|clipPath)\w+)$/;
/** With lone surrogates, these take in all that XML 1.0 forbids. None of them draws anything. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\ufffe\uffff]/gu;
const MARGIN = 10;
const PNG_WIDTH = 2400;

function isInvisible(style: CSSStyleDeclaration): boolean {
  const hasFill = style.fill !== 'none' && style.fillOpacity !== '0';
  const hasStroke =
    !['none', 'rgba(0, 0, 0, 0)'].includes(style.stroke) && style.strokeOpacity !== '0';
  return !hasFill && !hasStroke;
}

const plainValue = (style: CSSStyleDeclaration, name: string): string =>
  style
    .getPropertyValue(name)
    .replace(/url\(".*#(.*)"\)/, 'url(#$1)')
    .replace('system-ui', 'Inter, Helvetica, Arial');

/** A copy that needs no style sheet: only plain attributes, which every SVG reader knows. */
function frozen(node: Node): Node | null {
  if (!(node instanceof SVGElement)) return node instanceof Text ? node.cloneNode() : null;
  const style = getComputedStyle(node);
  const isText = node instanceof SVGTextContentElement;
  const isDrawn = isText || node instanceof SVGGeometryElement;
  if (node.hasAttribute('data-screen-only') || style.display === 'none') return null;
  if (node instanceof SVGPathElement && !node.getAttribute('d')) return null;
  // A shape clips whether or not it is painted.
  if (isDrawn && isInvisible(style) && !node.closest('clipPath')) return null;

  const copy = document.createElementNS(node.namespaceURI, node.tagName);
  for (const { name, value } of node.attributes)
    if (GEOMETRY.test(name)) copy.setAttribute(name, value);
  for (const name of isText ? ['fill', 'fill-opacity', ...COPIED_FOR_TEXT] : isDrawn ? COPIED : [])
    copy.setAttribute(name.replace(/-line$/, ''), plainValue(style, name));
  for (const [name, unset] of Object.entries(COPIED_IF_SET))
    if (plainValue(style, name) !== unset) copy.setAttribute(name, plainValue(style, name));
  if (node instanceof SVGTextElement) {
    // Slide programs ignore dominant-baseline, so the text is moved down by what that did.
    copy.setAttribute(
      'y',
      String(Number(node.getAttribute('y')) + 0.36 * parseFloat(style.fontSize)),
    );
    copy.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  }
  copy.append(...[...node.childNodes].map(frozen).filter((child) => child !== null));
  return copy;
}

/** The faces that a figure can use and that this page has had to load. They hold their own data. */
function fontRules(): string {
  const plain = (family: string): string => family.replaceAll('"', '');
  const loaded = [...document.fonts].filter(
    ({ status, family }) => status === 'loaded' && /Inter|KaTeX_Ma/.test(family),
  );
  // Before Firefox 150, a font-face rule has no named properties.
  const isLoaded = ({ style }: CSSFontFaceRule): boolean =>
    loaded.some(
      (face) =>
        plain(face.family) === plain(style.getPropertyValue('font-family')) &&
        face.style === style.getPropertyValue('font-style') &&
        face.weight === style.getPropertyValue('font-weight') &&
        ['', face.unicodeRange].includes(style.getPropertyValue('unicode-range')),
    );
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  return rules
    .flatMap((rule) => (rule instanceof CSSFontFaceRule && isLoaded(rule) ? [rule.cssText] : []))
    .join('\n');
}

/** On white whatever the theme, since that is what papers and most slides are. */
export function svgOf(figure: SVGSVGElement, { hasFonts = true } = {}): string {
  const [width, height] = [
    figure.viewBox.baseVal.width + 2 * MARGIN,
    figure.viewBox.baseVal.height + 2 * MARGIN,
  ].map(Math.ceil);
  const { classList } = document.documentElement;
  classList.add('on-paper');
  const serializer = new XMLSerializer();
  const shapes = [...figure.children]
    .map(frozen)
    .flatMap((shape) => (shape ? [serializer.serializeToString(shape)] : []));
  classList.remove('on-paper');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
${hasFonts ? `<style>${fontRules()}</style>` : ''}
<rect width="${width}" height="${height}" fill="#fff"/>
<g transform="translate(${MARGIN} ${MARGIN})">${shapes.join('\n').toWellFormed().replace(UNWRITABLE, '')}</g>
</svg>
`;
}

export async function pngOf(svg: string): Promise<Blob | null> {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PNG_WIDTH,
    height: (PNG_WIDTH * image.height) / image.width,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, 'image/png'));
}

/** The PDF writer and its fonts are large, so they load on first use and stay out of exported pages. */
export async function pdfOf(figure: SVGSVGElement): Promise<Blob> {
  const source = svgOf(figure, { hasFonts: false });
  // In the browser host the query holds the token.
  const address = new URL(`/pdf.js${location.search}`, location.href).href;
  const { writePdf } = (await import(/* @vite-ignore */ address)) as typeof PdfWriter;
  return writePdf(source);
}
