import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, it } from 'vitest';
import {
  emptyProject,
  expectCommandWorks,
  expectLibraryWorks,
  expectTypesWork,
  ROOT,
  run,
} from './testing/project.js';

/** npm fetches the build tools and builds everything. */
const INSTALL_TIMEOUT = 900_000;

describe('the umbrella, installed from a git URL', () => {
  const repository = join(emptyProject(), 'tsheg.git');
  const project = emptyProject();

  beforeAll(async () => {
    // A repository of the working tree, so that the test sees changes that are not committed yet.
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const flags = [
      ...settings.flatMap((setting) => ['-c', setting]),
      '--git-dir',
      repository,
      '--work-tree',
      ROOT,
    ];
    await run(project, 'git', 'init', '--bare', repository);
    await run(ROOT, 'git', ...flags, 'add', '--all');
    await run(ROOT, 'git', ...flags, 'commit', '--quiet', '--message', 'The working tree');
    await run(
      project,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      `git+${pathToFileURL(repository)}`,
    );
  }, INSTALL_TIMEOUT);

  it('works through import and require', () => expectLibraryWorks(project, 'tsheg', 'tsheg/vi'));
  it('has types', () => expectTypesWork(project, 'tsheg', 'tsheg/vi'));
  it('has the command', () => expectCommandWorks(project));
});
