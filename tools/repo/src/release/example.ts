import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseExamples } from '@glast/testing/examples';
import typescript from 'typescript';
import { entryPoints, type Package, repository } from '../workspace.js';
import { run } from './commands.js';

/** Type-checks and runs the first example of the README that was installed into `project`. */
export function checkExample(project: string, member: Package): void {
  const readme = readFileSync(join(project, 'node_modules', member.name, 'README.md'), 'utf8');
  const [example] = parseExamples(readme);
  assert(example, 'the README has no example');
  const imports = entryPoints(member).map(({ specifier }) => `import '${specifier}';\n`);
  writeFileSync(join(project, 'example.ts'), example.code);
  writeFileSync(join(project, 'entry-points.ts'), imports.join(''));

  compile(project, ['example.ts', 'entry-points.ts']);
  run(project, process.execPath, 'entry-points.js');
  assert.equal(run(project, process.execPath, 'example.js').trimEnd(), example.output);
}

function compile(project: string, files: readonly string[]): void {
  const program = typescript.createProgram(
    files.map((file) => join(project, file)),
    {
      strict: true,
      module: typescript.ModuleKind.NodeNext,
      target: typescript.ScriptTarget.ES2023,
      types: ['node'],
      typeRoots: [join(repository, 'node_modules/@types')],
    },
  );
  // Our declarations are checked too, which skipLibCheck would not do.
  const errors = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile || file.fileName.includes('/node_modules/@glast/'))
    .flatMap((file) => typescript.getPreEmitDiagnostics(program, file));
  assert(
    errors.length === 0,
    typescript.formatDiagnostics(errors, typescript.createCompilerHost({})),
  );
  program.emit();
}
