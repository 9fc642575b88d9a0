import { ask } from '../host/ask.ts';
import { course } from './course.svelte.ts';
import { lab } from './lab.svelte.ts';
import { ui } from '../screen/ui.svelte.ts';

/** An exported page of lessons opens on their list, or in the lesson if there is only one. */
export async function startInLessons(): Promise<void> {
  ui.view = 'lessons';
  const lessons = await ask('lessons', {});
  if (lessons?.length === 1) await course.open(await ask('lesson', { id: lessons[0].id }));
  await lab.command('snapshot', {});
}
