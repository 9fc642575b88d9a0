import type { OverviewRequest, RivalChoice } from '../../shared/requests/overview-requests.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { OVERVIEW_READINGS } from './overview/readings.ts';

export function overviewHandlers({ traces }: Parts): Pick<Handlers, OverviewRequest> {
  const handlers = Object.entries(OVERVIEW_READINGS).map(([name, read]) => [
    name,
    async (input: RivalChoice): Promise<unknown> => {
      const { trace, rival } = await traces.get(input);
      return read(trace, input as never, rival);
    },
  ]);
  return Object.fromEntries(handlers) as Pick<Handlers, OverviewRequest>;
}
