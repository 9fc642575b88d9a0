import type { MARKING_REQUESTS } from '../../shared/marking-requests.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { markUpload } from './marking/upload.ts';

export function markingHandlers({
  course,
  tickets,
}: Parts): Pick<Handlers, keyof typeof MARKING_REQUESTS> {
  return {
    markAnswers: ({ ticket, version }) => markUpload(course, tickets.redeem(ticket).path, version),
  };
}
