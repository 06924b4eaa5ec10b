import { type DeclarationReflection, type ProjectReflection, ReflectionKind } from 'typedoc';

/**
 * Puts each module's groups in the order in which its comment describes them. Typedoc has one order
 * for the whole site, and each package has its own idea of what comes first.
 *
 * @param described - From {@link describedGroups}.
 * @returns A problem for each group that is not described, such as one that an export fell into.
 */
export function orderGroups(described: ReadonlyMap<DeclarationReflection, string[]>): string[] {
  return [...described].flatMap(([module, order]) => {
    const groups = module.groups ?? [];
    groups.sort((one, other) => order.indexOf(one.title) - order.indexOf(other.title));
    return groups
      .filter(({ title }) => !order.includes(title))
      .map(({ title, children }) => {
        const names = children.map(({ name }) => name).join(', ');
        return `${module.name} describes no group "${title}". Add it, or give a @group to: ${names}`;
      });
  });
}

/** The titles under `@groupDescription`, which typedoc removes once it has made the groups. */
export function describedGroups(project: ProjectReflection): Map<DeclarationReflection, string[]> {
  return new Map(
    project.getChildrenByKind(ReflectionKind.Module).map((module) => {
      const tags = module.comment?.getTags('@groupDescription') ?? [];
      return [module, tags.map(({ content }) => content[0]!.text.split('\n')[0]!.trim())];
    }),
  );
}
