import type { Student } from './attempt.ts';

/** Someone who has used a handed-out page in this browser. The name is empty until they give it. */
export interface Reader extends Student {
  key: string;
  /** When they last answered or typed, in milliseconds since 1970. 0 if never. */
  workedAt: number;
}

export interface Desk {
  /** Whose attempt this tab shows. Null until it has been told which of `offers`, if any. */
  reader: Reader | null;
  offers: Reader[];
  /** False if the browser has refused to keep something. */
  isStoring: boolean;
}

/** How a handed-out page keeps its students apart. The lab itself has one user, and none of this. */
export interface Readers {
  desk: () => Desk;
  continueAs: (key: string) => void;
  /** Someone who gives a name and id that this browser knows gets their own attempt back. */
  beginAs: (student: Student) => void;
  /** Puts a name on the present attempt, or corrects it. */
  sign: (student: Student) => void;
}
