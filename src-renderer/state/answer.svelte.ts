import { decidingPhase, phasesOf, tickOf } from '../../shared/run/position.ts';
import { ask } from '../host/ask.ts';
import { lab } from './lab.svelte.ts';
import { player } from '../scene/player.svelte.ts';
import { Query } from '../host/query.svelte.ts';
import type { Scene } from '../scene/scene.ts';
import { ui } from '../screen/ui.svelte.ts';

interface Question {
  /** Where it is answered. */
  tick: number;
  text: string;
}

function questionsOfArrival(): Question[] {
  const { step, position, settings } = lab.frame;
  if (!step) return [];
  const deciding = decidingPhase(settings.algorithm);
  return phasesOf(settings.algorithm)
    .filter((phase) => phase === 'water-fill' || phase === deciding)
    .map((phase) => ({
      tick: tickOf({ arrival: position.arrival, phase }, settings.algorithm),
      text: phase === deciding ? `Who wins ${step.label}?` : `Who gets a share of ${step.label}?`,
    }));
}

const keyOf = ({ tick }: Question): string => `${lab.version} ${tick}`;

/** Keeps an arrival's shares, and then its winner, from the class until the presenter asks for them. */
class Answer {
  #isHeld = $state(false);
  #revealed = $state.raw<string[]>([]);

  /** The first one that the run has passed and the presenter has not revealed. */
  readonly question = $derived.by(() => {
    if (!this.#isHeld || ui.view !== 'step' || ui.isAdversary || player.isPlaying) return undefined;
    return questionsOfArrival().find(
      (question) => question.tick <= lab.frame.tick && !this.#revealed.includes(keyOf(question)),
    );
  });

  get isHeld(): boolean {
    return this.#isHeld;
  }

  set isHeld(isHeld: boolean) {
    this.#isHeld = isHeld;
    this.#revealed = [];
  }

  /** False if nothing was hidden. */
  reveal(): boolean {
    const { question } = this;
    if (question) this.#revealed = [...this.#revealed, keyOf(question)];
    return question !== undefined;
  }
}

export const answer = new Answer();

/** The session, drawn one phase before an open question's answer, so that no mark gives it away. */
export function sceneBeforeAnswer(): Scene {
  const tick = $derived(answer.question && answer.question.tick - 1);
  const before = new Query(
    () => (tick === undefined ? null : ask('frame', { tick })),
    () => lab.version,
  );
  let last = lab.frame;
  const frame = $derived.by(() => {
    if (tick === undefined) last = lab.frame;
    else if (before.value?.tick === tick) last = before.value;
    return last;
  });
  return {
    cursor: lab.cursor,
    get version() {
      return lab.version;
    },
    get frame() {
      return frame;
    },
  };
}
