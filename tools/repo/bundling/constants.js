const OWN_IMPORT = /^import \{ (.*) \}( from "(?:\.|@glast\/).*";)$/gm;
const EXPORTS = /^export \{ (.*) \};$/m;

/**
 * V8 takes an imported or exported name to be variable, and loads and checks it at every use. A
 * module's private constant it folds into the code. So the code keeps its names for private
 * constants, and aliases cross between modules. No line moves, which keeps the source maps right.
 *
 * This needs what holds here anyway: no `export let`, and no cycle of imports.
 */
export function bindConstants() {
  const pairsOf = (list) =>
    list.split(', ').map((entry) => [entry.split(' as ')[0], entry.split(' as ').at(-1)]);

  function bindImports(_, list, from) {
    const pairs = pairsOf(list);
    const aliases = pairs.map(([outer, own]) => `${outer} as ${own}$in`);
    const constants = pairs.map(([, own]) => `${own} = ${own}$in`);
    return `import { ${aliases.join(', ')} }${from} const ${constants.join(', ')};`;
  }

  function bindExports(_, list) {
    const pairs = pairsOf(list);
    const constants = pairs.map(([own, outer]) => `${outer}$out = ${own}`);
    const aliases = pairs.map(([, outer]) => `${outer}$out as ${outer}`);
    return `const ${constants.join(', ')}; export { ${aliases.join(', ')} };`;
  }

  return {
    name: 'bind-constants',
    renderChunk: (code) => ({
      code: code.replace(OWN_IMPORT, bindImports).replace(EXPORTS, bindExports),
      map: null,
    }),
  };
}
