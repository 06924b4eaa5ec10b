/** Publishes the packages whose versions are new. npm trusts the workflow, so there is no token. */
import { run } from './release/commands.js';
import { withPublishedFiles } from './release/published-files.js';
import { publishedPackages, repository } from './workspace.js';

const address = process.env.GLAST_REPOSITORY?.replace(/(\.git)?\/?$/, '') ?? '';
if (!address.startsWith('https://')) {
  console.error(
    'Set GLAST_REPOSITORY to the address of the repository, such as https://github.com/OWNER/glast.',
  );
  process.exit(2);
}
const commit = run(repository, 'git', 'rev-parse', 'HEAD').trim();
withPublishedFiles(publishedPackages(), { address, commit }, () => {
  // The workflow reads the names of the new tags from this.
  console.log(run(repository, 'changeset', 'publish'));
});
