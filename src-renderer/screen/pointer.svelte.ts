/** What a mark stands for. With both a vertex and an arrival, it is their edge or round. */
export interface Subject {
  vertex?: number;
  arrival?: number;
  tip?: string;
}

type Attributes = Record<`data-${string}`, string | number | undefined>;

/** What a tip can be made from: plain words, a user's note, or the name of one of the paper's results. */
const TIP_SOURCES = ['cites', 'note', 'tip'] as const;

interface Tip {
  source: (typeof TIP_SOURCES)[number];
  text: string;
  x: number;
  y: number;
  isInDialog: boolean;
}

/** In a figure, clear shapes that catch the pointer can lie over the marks. */
function termBeneath(target: EventTarget | null, x: number, y: number): string | undefined {
  if (!(target instanceof SVGElement)) return undefined;
  const marks = document.elementsFromPoint(x, y).map((element) => element.closest('[data-term]'));
  return (
    marks
      .find((mark) => mark && target.ownerSVGElement?.contains(mark))
      ?.getAttribute('data-term') ?? undefined
  );
}

class Pointer {
  /** False from a key press until the pointer next moves. */
  isActive = $state(false);
  vertex = $state<number | undefined>();
  arrival = $state<number | undefined>();
  term = $state<string | undefined>();
  tip = $state.raw<Tip | null>(null);

  /** One listener on the page serves every mark. */
  readonly follow = ({
    target,
    clientX,
    clientY,
  }: Pick<PointerEvent, 'target' | 'clientX' | 'clientY'>): void => {
    const read = (name: string): string | undefined =>
      (target instanceof Element &&
        target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`)) ||
      undefined;
    this.isActive = target !== null;
    this.term = read('term') ?? termBeneath(target, clientX, clientY);
    const [vertex, arrival] = ['vertex', 'arrival'].map(read);
    this.vertex = vertex === undefined ? undefined : Number(vertex);
    this.arrival = arrival === undefined ? undefined : Number(arrival);
    const isInDialog = target instanceof Element && target.closest('dialog') !== null;
    const source = TIP_SOURCES.find(read);
    const text = source && read(source);
    this.tip = source && text ? { source, text, x: clientX, y: clientY, isInDialog } : null;
  };

  /** Reaching something by keyboard is pointing at it. */
  readonly followFocus = ({ target }: FocusEvent): void => {
    if (!(target instanceof Element)) return;
    // The browser may still have to scroll it into view.
    requestAnimationFrame(() => {
      const { left, top, height } = target.getBoundingClientRect();
      if (target.matches(':focus-visible'))
        this.follow({ target, clientX: left, clientY: top + height / 2 });
    });
  };

  readonly clear = (): void => this.follow({ target: null, clientX: 0, clientY: 0 });

  /** Whether a vertex or an arrival is pointed at. */
  readonly hasSubject = $derived(this.vertex !== undefined || this.arrival !== undefined);

  isOn({ vertex, arrival }: Subject): boolean {
    if (!this.hasSubject) return false;
    const agrees = (own: number | undefined, pointed: number | undefined): boolean | null =>
      own === undefined || pointed === undefined ? null : own === pointed;
    const answers = [agrees(vertex, this.vertex), agrees(arrival, this.arrival)];
    return answers.includes(true) && !answers.includes(false);
  }
}

export const pointer = new Pointer();

/** Spread on an element: pointing at it lights up its subject everywhere, and shows its tip. */
export function mark(subject: Subject): Attributes {
  return {
    'data-vertex': subject.vertex,
    'data-arrival': subject.arrival,
    'data-tip': subject.tip,
    'data-lit': pointer.isOn(subject) ? '' : undefined,
  };
}
