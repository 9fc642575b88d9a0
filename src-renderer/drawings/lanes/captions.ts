import { num } from '../../../shared/basics/numbers.ts';
import { textWidth } from '../../figure/measure.ts';
import type { PlacedEdge } from './edges.ts';
import type { StageLayout } from './layout.ts';

export const CAPTION_HEIGHT = 18;
export const CAPTION_PADDING = 6;

export interface Caption {
  edge: PlacedEdge;
  weight: string;
  left: number;
  /** Of its middle. */
  y: number;
  width: number;
  /** From its left end to where the weight's part ends and the share's begins. */
  divider: number;
}

/**
 * A current edge is captioned beside its offline vertex, and a matched one beside its arrival. A node
 * has at most one such edge, so each caption can stay in its own node's row. No place depends on the
 * size of a share, so the captions stand still while the shares are poured.
 */
export function placeCaptions(
  offered: PlacedEdge[],
  matched: PlacedEdge[],
  layout: StageLayout,
): Caption[] {
  const { offlineX, onlineX, nodeRadius, arrivalRadius, laneHeight } = layout;

  function captionOf(edge: PlacedEdge): Caption {
    const weight = num(edge.weight, 3);
    const divider = textWidth(weight) + 2 * CAPTION_PADDING - 1;
    const width =
      divider + (edge.share === undefined ? 0 : textWidth('100%') + CAPTION_PADDING + 2);
    const [own, other] = edge.isNow ? [edge.from, edge.to] : [edge.to, edge.from];
    const inset = (edge.isNow ? nodeRadius : arrivalRadius) + 6;
    const left = edge.isNow ? offlineX + inset : onlineX - inset - width;

    // It follows its edge up or down, but only so far that its node is still plainly the nearest.
    const pitch = edge.isNow ? laneHeight : layout.arrivalY(1) - layout.arrivalY(0);
    const reach = Math.max(0, Math.min(pitch / 4, (pitch - CAPTION_HEIGHT) / 2 - 6));
    const drift = ((other - own) * (inset + CAPTION_PADDING)) / (onlineX - offlineX);
    return {
      edge,
      weight,
      left,
      width,
      divider,
      y: own + Math.max(-reach, Math.min(reach, drift)),
    };
  }

  const current = offered.map(captionOf);
  const isClear = ({ left, y }: Caption): boolean =>
    current.every(
      (other) => other.left + other.width < left || Math.abs(other.y - y) > CAPTION_HEIGHT,
    );
  if (arrivalRadius < 13) return current;
  return [...current, ...matched.map(captionOf).filter(isClear)];
}
