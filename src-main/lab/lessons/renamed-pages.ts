/**
 * By released lesson and page title: the lesson and title that the page has now. A page that is not
 * here has kept its title, in whichever lesson.
 */
export const RENAMED_PAGES: Partial<
  Record<string, Partial<Record<string, [lesson: string, title: string]>>>
> = {
  '4-water-filling': {
    'A light edge': ['7-gaps', 'The refund'],
    'If the dummy wins': ['7-gaps', 'The refund'],
  },
  '5-accounting': {
    'A gap': ['7-gaps', 'The reset'],
    'A small gap': ['7-gaps', 'Paying for every reset'],
  },
  '6-selector': {
    'What a contender desires': ['6-selection', 'What a contender asks for'],
  },
  '7-ratio': {
    'From gaps to P': ['10-shapes', 'Why the selector keeps it'],
  },
  '8-beyond': {
    'In every state': ['12-ladder', 'The refund is enough again'],
    'A finite check': ['12-ladder', 'The refund is enough again'],
  },
};
