import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Files that take a minute or so. Size tells nothing of that, and a new machine has no earlier times to go by. */
const long = [
  /\/tests\/(crash|generator|postgres|stored)\//,
  /\/(read-model|round-trip|storefront|tutorial|every-screen|tarball)\.test\.ts$/,
];
const rank = ({ moduleId }: TestSpecification) => (long.some((pattern) => pattern.test(moduleId)) ? 0 : 1);

/** Starts each project's long files first, so that no run ends with one core busy and the others idle. */
export class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).sort((a, b) => a.project.name.localeCompare(b.project.name) || rank(a) - rank(b));
  }
}
