import { assumeInRehearsal, type Rehearsals } from 'shelfline';
import { EnsureCategoryPaths, type InputOf, type RecordChange, type ResultOf } from 'shelfline/contracts';
import type { CategoryPath } from '../drafts.ts';
import type { ImportContext } from '../scope.ts';

type Watch = (change: RecordChange, event: string) => void;
type Expected = readonly (readonly [path: CategoryPath, id: string | undefined])[];

interface Saver {
  follow(ids: ReadonlyMap<string, string>): void;
  ensure(paths: readonly CategoryPath[]): Promise<void>;
  idsOf(paths: readonly CategoryPath[]): string[];
}

/**
 * The categories of rehearsed products. Each new one depends on those before it, so they are created only under the
 * lock. The plan chooses their ids beforehand, and each batch assumes that its paths lead to those.
 */
export class CategoryPlan {
  /** Of the categories to create, by the key of their path. */
  readonly ids = new Map<string, string>();
  createsSome = false;
  /** Whether a path skips a turn, which creates categories that it does not name. */
  hasGaps = false;
  readonly #context: ImportContext;
  readonly #rehearsals: Rehearsals;
  #watch: Watch | undefined;
  #saver: Saver | undefined;

  constructor(context: ImportContext, rehearsals: Rehearsals, watch: Watch) {
    this.#context = context;
    this.#rehearsals = rehearsals;
    this.#watch = watch;
  }

  /** What the command would give, apart from the rehearsal that is under way. */
  async foresee(input: InputOf<typeof EnsureCategoryPaths>): Promise<ResultOf<typeof EnsureCategoryPaths>> {
    const { value } = await this.#rehearsals.run(() => {
      if (this.#watch) this.#context.watchChanges(this.#watch);
      return this.#context.command(EnsureCategoryPaths, input);
    });
    const named = new Set(value.paths.flat());
    this.createsSome ||= value.createdIds.length > 0;
    this.hasGaps ||= value.createdIds.some((id) => !named.has(id));
    return value;
  }

  expect(expected: Expected): void {
    if (expected.length > 0) assumeInRehearsal(this.#carryOut, expected);
  }

  carryOutWith(saver: Saver): void {
    saver.follow(this.ids);
    this.#saver = saver;
    this.#watch = undefined;
  }

  readonly #carryOut = async (expected: Expected): Promise<boolean> => {
    await this.#saver?.ensure(expected.map(([path]) => path));
    return expected.every(([path, id]) => this.#saver?.idsOf([path])[0] === id);
  };
}
