/** Where a pointer is, in the units of the element that hears it. */
export function pointIn(event: PointerEvent & { currentTarget: SVGGraphicsElement }): DOMPoint {
  const toFigure = event.currentTarget.getScreenCTM()?.inverse();
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
}
