import { z } from 'zod';

/** A request's checked input, and the type of its answer. */
export interface Route<Input extends z.ZodType, Output> {
  input: Input;
  /** Never set: it only carries the type. */
  output?: Output[];
}

export function answers<Output>(): <Shape extends z.ZodRawShape>(
  shape: Shape,
) => Route<z.ZodObject<Shape>, Output> {
  return (shape) => ({ input: z.object(shape) });
}
