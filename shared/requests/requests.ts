import { z } from 'zod';
import { arrivalOrderSchema, competitorsSchema } from '../studies/comparison.ts';
import { editSchema } from '../run/edits.ts';
import {
  EXPORTS,
  type FileKind,
  type ImportPreview,
  type InstancePage,
  type PastSession,
  type RecentFile,
  type Ticket,
} from '../sessions/files.ts';
import { type ExampleInfo, FAMILIES } from '../studies/gallery.ts';
import type { FileCells } from '../sessions/import.ts';
import { importOptionsSchema } from '../sessions/import-options.ts';
import type { LevelProof, ResetLimit } from '../frames/level.ts';
import { LIMITS } from '../basics/limits.ts';
import type { PourStop } from '../frames/pour.ts';
import type { LedgerDetail, MixturePart, TrialFilling } from '../frames/probes.ts';
import { GAME_REQUESTS } from './game-requests.ts';
import { HAND_OUT_REQUESTS } from './hand-out-requests.ts';
import { LESSON_REQUESTS } from './lesson-requests.ts';
import { WRITING_REQUESTS } from './writing-requests.ts';
import { MARKING_REQUESTS } from './marking-requests.ts';
import { OVERVIEW_REQUESTS, pinsSchema } from './overview-requests.ts';
import { answers } from './route.ts';
import { indexSchema, parametersSchema, settingsSchema } from '../run/schemas.ts';
import { M_RANGE } from '../run/settings.ts';
import type { Snapshot } from '../sessions/snapshot.ts';
import type { Spending } from '../frames/spending.ts';
import type { Frame } from '../frames/frame.ts';
import type { Explanation } from '../lessons/lesson.ts';
import type { PuzzleOutcome, Theory } from '../plots/theory.ts';
import type { Beyond } from '../plots/beyond.ts';
import { ANALYSES, type Certificate, type CertificateMap } from '../plots/certificate.ts';
import {
  drawsOf,
  type EntryRule,
  type NeverWin,
  type PlayedRounds,
  ROUND_SELECTORS,
  type StrengthLaw,
  type WinRate,
} from '../frames/rounds.ts';
import { type Studies, trialsSchema } from '../studies/studies.ts';

const command = answers<Snapshot>();
/** A position of the open session, or of a lesson's scene. */
const at = { tick: indexSchema, scene: z.string().optional() };
/** Without `pinned`, the open session's own pins count. */
const lanesAt = { ...at, pinned: pinsSchema.optional() };
const chance = z.number().min(0).max(1);
/** A Γ and a reset rate that the reader tries in place of the algorithm's own. */
const claims = { gamma: chance.optional(), rate: z.number().min(0).max(100).optional() };
const levelPlace = { vertex: indexSchema, level: z.number().min(0) };
const session = z.uuid();
const sideSize = z
  .int(`A side has from 1 to ${LIMITS.verticesPerSide} vertices.`)
  .min(1)
  .max(LIMITS.verticesPerSide);

const rounds = {
  ...settingsSchema.shape,
  algorithm: z.enum(ROUND_SELECTORS),
  text: z.string().max(20_000, 'That sequence is too long.'),
};

/** A round with at least two contenders. Their multiplicities add up to m. */
const tournament = {
  p: parametersSchema.shape.p,
  entrants: z
    .array(
      z.object({
        multiplicity: z.int().min(1),
        desired: chance,
        entries: z.array(z.number().min(0)).max(M_RANGE.max).optional(),
      }),
    )
    .min(2, 'A tournament needs two contenders.')
    .refine(
      (entrants) => drawsOf(entrants) <= M_RANGE.max,
      `A round has at most ${M_RANGE.max} draws.`,
    ),
};

const file = { ticket: z.string(), options: importOptionsSchema };

/** Every request that a renderer can make, over any transport. */
export const REQUESTS = {
  snapshot: command({}),
  seek: command({ tick: indexSchema }),
  pinLanes: command({ vertices: pinsSchema }),
  edit: command({ edit: editSchema }),
  undo: command({}),
  redo: command({}),
  cancel: answers<null>()({}),

  frame: answers<Frame>()(lanesAt),
  mixture: answers<MixturePart[]>()({ ...at, vertex: indexSchema, level: z.number().positive() }),
  trialFilling: answers<TrialFilling>()({ ...at, level: z.number().min(0) }),
  ledgerDetail: answers<LedgerDetail>()({ ...at, ratio: chance.optional() }),
  pour: answers<PourStop[]>()(lanesAt),
  level: answers<LevelProof>()({
    ...at,
    ...claims,
    ...levelPlace,
    share: z.number().min(0).max(100).optional(),
  }),
  spending: answers<Spending>()({ ...at, vertex: indexSchema }),
  resetLimit: answers<ResetLimit | null>()({ ...at, ...claims }),
  instancePage: answers<InstancePage>()({
    firstVertex: indexSchema,
    firstArrival: indexSchema,
    vertices: indexSchema.max(200),
    arrivals: indexSchema.max(200),
  }),

  examples: answers<ExampleInfo[]>()({}),
  newSession: command({}),
  /** `settings` replace the example's own. */
  openExample: command({ name: z.string(), settings: settingsSchema.partial().optional() }),
  generate: command({
    family: z.enum(FAMILIES),
    offline: sideSize,
    online: sideSize,
    degree: z.int('Each arrival needs at least 1 neighbour.').min(1),
    seed: settingsSchema.shape.seed,
  }),

  pastSessions: answers<PastSession[]>()({}),
  reopenSession: command({ session }),
  renameSession: command({
    session,
    title: z.string().trim().min(1, 'A title cannot be empty.').max(200),
  }),
  deleteSession: command({ session }),

  chooseFile: answers<Ticket | null>()({}),
  recentFiles: answers<RecentFile[]>()({}),
  fileKind: answers<FileKind>()({ ticket: z.string() }),
  sheetNames: answers<string[]>()({ ticket: z.string() }),
  importCells: answers<FileCells | null>()(file),
  previewImport: answers<ImportPreview>()(file),
  openFile: command(file),
  save: command({ chooseName: z.boolean() }),
  saveCleanCopy: command({}),
  exportFile: command({ kind: z.enum(EXPORTS) }),
  saveUpload: command({ ticket: z.string() }),

  ...LESSON_REQUESTS,
  ...WRITING_REQUESTS,
  ...HAND_OUT_REQUESTS,
  ...MARKING_REQUESTS,
  ...GAME_REQUESTS,
  ...OVERVIEW_REQUESTS,
  cancelComparison: answers<null>()({}),
  copyScene: command({ scene: z.string(), tick: indexSchema, title: z.string().max(500) }),
  explain: answers<Explanation>()({ tick: indexSchema, cursor: z.object(levelPlace).optional() }),

  theory: answers<Theory>()({ ...parametersSchema.shape, seed: settingsSchema.shape.seed }),
  certify: answers<Certificate>()({
    ...parametersSchema.shape,
    algorithm: z.enum(ANALYSES).optional(),
  }),
  certificateMap: answers<CertificateMap>()({}),
  playRounds: answers<PlayedRounds>()(rounds),
  strengthLaws: answers<StrengthLaw[]>()(tournament),
  entryRule: answers<EntryRule>()(parametersSchema.shape),
  rollRound: answers<WinRate[]>()({
    ...tournament,
    seed: settingsSchema.shape.seed,
    batch: indexSchema,
  }),
  neverWin: answers<NeverWin>()({
    ...rounds,
    element: indexSchema,
    rounds: z.array(indexSchema).max(100),
  }),
  studies: answers<Studies & { isStale: boolean }>()({}),
  simulate: answers<null>()({
    trials: trialsSchema,
    algorithms: competitorsSchema.optional(),
    order: arrivalOrderSchema.optional(),
  }),
  sweep: answers<null>()({ algorithms: competitorsSchema.optional() }),
  cancelStudy: answers<null>()({}),
  beyond: answers<Beyond>()({}),
  puzzle: answers<PuzzleOutcome>()({ second: chance, third: chance }),
};

export type RequestName = keyof typeof REQUESTS;
export type Payload<Name extends RequestName> = z.input<(typeof REQUESTS)[Name]['input']>;
export type Checked<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]['input']>;
export type Answer<Name extends RequestName> = NonNullable<
  (typeof REQUESTS)[Name]['output']
>[number];

/** The requests that change the lab, and answer with its new state. */
export type CommandName = {
  [Name in RequestName]: Answer<Name> extends Snapshot ? Name : never;
}[RequestName];
