import type { MARKING_REQUESTS } from '../../shared/requests/marking-requests.ts';
import { attempt } from './failures.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { Desk } from './marking/desk.ts';

export function markingHandlers({
  course,
  tickets,
  opener,
  workspace,
}: Parts): Pick<Handlers, keyof typeof MARKING_REQUESTS> {
  const desk = new Desk(course, tickets);
  return {
    markAnswers: ({ ticket, version, change }) =>
      attempt(change ? 'keep that change' : 'read the answers', () =>
        desk.mark(workspace.folder.library.decisions, ticket, version, change),
      ),
    waitingAnswers: () => opener.takeWaitingAnswers(),
  };
}
