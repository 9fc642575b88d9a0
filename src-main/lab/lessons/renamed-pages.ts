/**
 * By released lesson and page title: the lesson and title that the page has now. A page that is not
 * here has kept its title, in whichever lesson.
 */
export const RENAMED_PAGES: Partial<
  Record<string, Partial<Record<string, [lesson: string, title: string]>>>
> = {};
