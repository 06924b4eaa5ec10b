/** Builds the documentation site into `site`. Any warning fails the build. */
import { cpSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Application, Converter, OptionDefaults, PageEvent, TSConfigReader } from 'typedoc';
import { cNameIndex } from './docs/c-names.js';
import { drawDependencies } from './docs/dependency-graph.js';
import { orderGroups, planGroups } from './docs/groups.js';
import { addPage, presentAsPackages } from './docs/pages.js';
import {
  conclude,
  dependenciesFirst,
  entryPoints,
  publishedPackages,
  repository,
} from './workspace.js';

const WORKBENCH = 'workbench/index.html';

const members = publishedPackages();
writeFileSync(join(repository, 'docs/images/dependencies.svg'), await drawDependencies(members));

const typedoc = await Application.bootstrap(
  {
    name: 'glast',
    tsconfig: join(repository, 'tools/repo/tsconfig.docs.json'),
    // An export is documented in the first module that has it, which must be its home.
    entryPoints: dependenciesFirst(members)
      .flatMap(entryPoints)
      .map(({ source }) => source),
    readme: join(repository, 'README.md'),
    projectDocuments: ['docs/*.md', 'docs/{guides,formats}/*.md', 'CONTRIBUTING.md'].map((pages) =>
      join(repository, pages),
    ),
    highlightLanguages: [...OptionDefaults.highlightLanguages, 'csv', 'xml'],
    headings: { readme: false },
    sortEntryPoints: true,
    navigationLinks: { Workbench: WORKBENCH },
    // Within a group, what one calls comes before the types that it takes.
    kindSortOrder: ['Function', 'Class'],
    navigation: { includeGroups: true },
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    searchInDocuments: true,
    validation: { notDocumented: true },
    logLevel: 'Warn',
  },
  [new TSConfigReader()],
);
let groups: ReturnType<typeof planGroups> = new Map();
typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
  presentAsPackages(context, members);
  groups = planGroups(context.project);
  addPage(context, 'C names', cNameIndex(context.project, members));
});
// Typedoc writes a navigation link as it is given, however deep the page lies.
typedoc.renderer.on(PageEvent.END, (page) => {
  const link = posix.relative(posix.dirname(page.url), WORKBENCH);
  page.contents = page.contents?.replaceAll(`href="${WORKBENCH}"`, `href="${link}"`);
});

const project = await typedoc.convert();
if (project) {
  for (const problem of orderGroups(groups)) typedoc.logger.warn(problem);
  typedoc.validate(project);
  await typedoc.generateDocs(project, join(repository, 'site'));
  const page = join(repository, 'tools/workbench/dist/index.html');
  cpSync(page, join(repository, 'site', WORKBENCH));
}
const faults = typedoc.logger.errorCount + typedoc.logger.warningCount;
conclude(faults > 0 ? [`The docs have ${faults} faults.`] : [], 'The docs are at site/index.html.');
