/** Compares each entry point with its committed API report; with `--update`, rewrites the report. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import {
  conclude,
  type EntryPoint,
  entryPoints,
  type Package,
  publishedPackages,
} from './workspace.js';

function configure(member: Package, entry: EntryPoint): ExtractorConfig {
  const reportFolder = join(member.folder, 'api');
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  mkdirSync(reportFolder, { recursive: true });
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(member.folder, 'package.json'),
    configObject: {
      projectFolder: member.folder,
      mainEntryPointFilePath: entry.declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'NodeNext', strict: true, skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.specifier.replace('@glast/', '').replaceAll('/', '-'),
        reportFolder,
        reportTempFolder: join(member.folder, 'node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      // Typedoc judges the comments; this tool only records the shapes.
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const update = process.argv.includes('--update');
const entries = publishedPackages().flatMap((member) =>
  entryPoints(member).map((entry) => ({ ...entry, config: configure(member, entry) })),
);
const compilerState = CompilerState.create(entries[0]!.config, {
  additionalEntryPoints: entries.map(({ declarations }) => declarations),
});
const problems = entries.flatMap(({ specifier, config }) => {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => {
      message.handled = /^console-(preamble|compiler-version|api-report-(cop|cre))/.test(
        message.messageId,
      );
    },
  });
  if (succeeded) return [];
  return [`The exports of ${specifier} changed. If you mean it, run pnpm api and add a changeset.`];
});
conclude(problems, `${entries.length} API reports are up to date.`);
