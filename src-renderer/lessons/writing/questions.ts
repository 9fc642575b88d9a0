import { hasShares } from '../../../shared/algorithms.ts';
import type { Frame } from '../../../shared/frame.ts';
import { atDirective } from '../../../shared/lesson-source.ts';
import { type Phase, phasesOf } from '../../../shared/position.ts';

/** A question to start from. Its lines are `lead`, the words that the author may replace, and `close`. */
export interface QuestionTemplate {
  name: string;
  lead: string;
  words: string;
  close: string;
}

const FREE_TEXT = { name: 'Free text', lead: '@predict text: ', words: 'Why?', close: '' };

/** The questions that can be asked about this frame's arrival. */
export function questionsAt({ step, position, settings }: Frame): QuestionTemplate[] {
  if (!step) return [FREE_TEXT];
  const at = (phase: Phase): string => atDirective(step.label, { ...position, phase });
  const phases = phasesOf(settings.algorithm);

  /** It is asked one phase before the picture shows the answer, and then moves on to show it. */
  const about = (name: string, kind: string, words: string, shownAt: Phase): QuestionTemplate => ({
    name,
    lead: `${at(phases[phases.indexOf(shownAt) - 1])}\n@predict ${kind}: `,
    words,
    close: `\n${at(shownAt)}`,
  });
  const winner = (shownAt: Phase): QuestionTemplate[] =>
    !hasShares(settings) || step.contenders.length > 1
      ? [about('Who wins', 'winner', 'Who wins {{arrival}}?', shownAt)]
      : [];

  if (!hasShares(settings))
    return [
      ...winner('match'),
      about('A number', 'number {{gain}} within 0.05', 'How much does {{arrival}} gain?', 'match'),
      FREE_TEXT,
    ];
  return [
    about('Who gets a share', 'shares', 'Who gets a share of {{arrival}}?', 'water-fill'),
    ...winner(phases.includes('tournament') ? 'tournament' : 'sample'),
    about(
      'A number',
      'number {{beta}} within 0.05',
      'What price $\\beta_j$ does {{arrival}} get?',
      'water-fill',
    ),
    FREE_TEXT,
  ];
}
