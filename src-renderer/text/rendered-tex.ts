import katex from 'katex';
import { texOptions } from '../../shared/terms/terms.ts';
import { colourTerms } from '../terms/term.ts';
import { byText } from './by-text.ts';

function typesetter(displayMode: boolean): (tex: string) => Element {
  return byText((tex) => {
    const holder = document.createElement('span');
    katex.render(tex, holder, { displayMode, throwOnError: false, ...texOptions(), maxSize: 10 });
    colourTerms(holder);
    return holder.children[0];
  });
}

const [inline, displayed] = [typesetter(false), typesetter(true)];

/** A copy of the typeset formula. Copying is much quicker than typesetting or parsing it again. */
export function typeset(tex: string, isDisplayed: boolean): Node {
  return (isDisplayed ? displayed : inline)(tex).cloneNode(true);
}
