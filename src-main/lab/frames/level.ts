import type { StreakAnalysis } from '../../../shared/run/analysis.ts';
import type { Neighbour } from '../../../shared/frames/frame.ts';
import { weightOf } from '../../../shared/run/instance.ts';
import type { LevelProof } from '../../../shared/frames/level.ts';
import { hasReached, type Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { Band } from '../../../shared/run/step.ts';
import type { Claims } from '../../engine/analysis/reset-limit.ts';
import { mixtureAt } from '../../engine/matcher/mixture.ts';
import {
  agedLevel,
  chargedLevel,
  greedyLevel,
  type LevelCase,
  oneLevel,
} from '../../engine/matcher/one-level.ts';

export interface LevelQuestion extends Partial<Claims> {
  vertex: number;
  level: number;
  /** A share partway through the pour, in place of the one taken. */
  share?: number;
}

export function claimsOf(analysis: StreakAnalysis, { gamma, rate }: Partial<Claims>): Claims {
  return { gamma: gamma ?? analysis.gamma, rate: rate ?? analysis.resetRate };
}

export function levelProof(
  reader: RunReader,
  position: Position,
  question: LevelQuestion,
): LevelProof {
  const { analysis } = reader.header();
  const { vertex, level } = question;
  const { arrival } = position;
  const weight = arrival < 0 ? 0 : weightOf(reader.arrival(arrival).edges, vertex);
  const isPoured = arrival >= 0 && hasReached(position, 'water-fill');
  const taken = isPoured
    ? reader.summary(arrival).shares.find((part) => part.vertex === vertex)
    : undefined;
  const share = question.share ?? taken?.share ?? 0;
  const isBelow = weight > 0 && level <= weight;

  const earlier = reader.bandsBefore(vertex, Math.max(0, arrival)).map(({ upTo }) => upTo);
  const cuts = [...earlier, weight].filter((cut) => cut > 0).sort((left, right) => left - right);
  const wasHeld = earlier.some((upTo) => level <= upTo);
  const levelCase = (): LevelCase => {
    if (!analysis) return greedyLevel(wasHeld, wasHeld || (isBelow && share > 0));
    const history = reader.intakesBefore(vertex, Math.max(0, arrival));
    if (analysis.kind === 'charge')
      return chargedLevel(analysis, history, level, { share, isBelow });
    if (analysis.kind === 'ages') return agedLevel(analysis, history, level, { share, isBelow });
    const mixture = mixtureAt(analysis, history, level);
    return oneLevel(analysis, mixture, { share, isBelow }, claimsOf(analysis, question));
  };
  return {
    vertex,
    level,
    from: cuts.findLast((cut) => cut < level) ?? 0,
    upTo: cuts.find((cut) => cut >= level) ?? level,
    weight,
    share,
    ...levelCase(),
  };
}

/** Where the cursor stands until it is moved: in the last band below the largest share's weight. */
export function firstLevel(
  reader: RunReader,
  position: Position,
  neighbours: Neighbour[],
): LevelProof | null {
  const bandsOf = (vertex: number): Band[] => reader.bandsBefore(vertex, position.arrival);
  // A lane with levels above its weight has both cases in it, so it comes before a larger share.
  const ranked = neighbours.filter(({ share }) => share > 0).sort((a, b) => b.share - a.share);
  const chosen =
    ranked.find(({ vertex, weight }) => bandsOf(vertex).some(({ upTo }) => upTo > weight)) ??
    ranked.at(0);
  if (!chosen) return null;
  const { vertex, weight } = chosen;
  const lower = bandsOf(vertex).findLast(({ upTo }) => upTo < weight);
  return levelProof(reader, position, { vertex, level: ((lower?.upTo ?? 0) + weight) / 2 });
}

export function levelAbove(
  reader: RunReader,
  position: Position,
  { vertex, weight }: LevelProof,
): LevelProof | null {
  const band = reader.bandsBefore(vertex, position.arrival + 1).find(({ upTo }) => upTo > weight);
  return band ? levelProof(reader, position, { vertex, level: (weight + band.upTo) / 2 }) : null;
}
