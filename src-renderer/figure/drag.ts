import { pointer } from 'd3';
import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Point } from '../../shared/plots/theory.ts';

/** Points are in the units of the element that is dragged. */
export interface Drag {
  start?(point: Point, event: PointerEvent): void;
  move(point: Point, event: PointerEvent): void;
  /** `isClick` if it was let go where it was pressed. The browser cancels a drag to scroll, for one. */
  end?(isClick: boolean, isCancelled: boolean): void;
  /** How many pixels it may move and still be a click. */
  tremor?: number;
}

/** In pixels. A hand that only clicks still moves this far. */
const TREMOR = 2;

/** Follows the main button, or a finger, until it lets go. */
export function drag({
  start,
  move,
  end,
  tremor = TREMOR,
}: Drag): Attachment<SVGElement | HTMLElement> {
  return (element) => {
    let pressed: PointerEvent | undefined;
    let hasMoved = false;

    function press(event: PointerEvent): void {
      if (event.button !== 0) return;
      [pressed, hasMoved] = [event, false];
      element.setPointerCapture(event.pointerId);
      start?.(pointer(event, element), event);
    }

    function follow(event: PointerEvent): void {
      if (pressed?.pointerId !== event.pointerId) return;
      hasMoved ||= Math.hypot(event.x - pressed.x, event.y - pressed.y) > tremor;
      if (hasMoved) move(pointer(event, element), event);
    }

    function release({ type }: PointerEvent): void {
      if (!pressed) return;
      pressed = undefined;
      end?.(type === 'pointerup' && !hasMoved, type !== 'pointerup');
    }

    const target: Element = element;
    const listeners = {
      pointerdown: press,
      pointermove: follow,
      pointerup: release,
      lostpointercapture: release,
    };
    const stops = Object.entries(listeners).map(([type, listener]) =>
      on(target, type, (event) => event instanceof PointerEvent && listener(event)),
    );
    return () => stops.forEach((stop) => stop());
  };
}
