import regular from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf';
import strong from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf';
import type { jsPDF } from 'jspdf';
import upright from 'katex/dist/fonts/KaTeX_Main-Regular.ttf';
import math from 'katex/dist/fonts/KaTeX_Math-Italic.ttf';

/** jsPDF reads only TrueType, so it cannot use the page's own copies of these. */
const FILES = { Inter: regular, InterSemiBold: strong, KaTeXMain: upright, KaTeXMath: math };
type Face = keyof typeof FILES;

interface Glyphs {
  characterToGlyph: (code: number) => number;
}

function facesFor({ fontFamily, fontWeight }: CSSStyleDeclaration): Face[] {
  if (fontFamily.includes('KaTeX_Math')) return ['KaTeXMath', 'KaTeXMain', 'Inter'];
  if (fontFamily.includes('KaTeX_Main')) return ['KaTeXMain', 'Inter'];
  return [Number(fontWeight) > 500 ? 'InterSemiBold' : 'Inter', 'KaTeXMain'];
}

/** Adds to the PDF, and names, a font that has all of this text. Undefined if none has. */
export function fontFor(pdf: jsPDF, text: string, style: CSSStyleDeclaration): Face | undefined {
  return facesFor(style).find((face) => {
    if (!pdf.existsFileInVFS(face)) {
      pdf.addFileToVFS(face, FILES[face]);
      pdf.addFont(face, face, 'normal');
    }
    const glyphs = pdf.setFont(face, 'normal').getFont().metadata as Glyphs;
    return text.split('').every((unit) => glyphs.characterToGlyph(unit.charCodeAt(0)) > 0);
  });
}
