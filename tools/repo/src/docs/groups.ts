import {
  Comment,
  CommentTag,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
} from 'typedoc';

const ELSEWHERE = 'From other packages';

/**
 * Reads the order of each module's groups from its `@groupDescription` tags, before typedoc removes
 * them. A re-export joins the group that it has at home if that is described here, or else comes last.
 */
export function planGroups(project: ProjectReflection): Map<DeclarationReflection, string[]> {
  return new Map(
    project.getChildrenByKind(ReflectionKind.Module).map((module) => {
      const order = titlesOf(module.comment, '@groupDescription');
      for (const child of module.children ?? []) {
        if (!child.isReference()) continue;
        const home = child.getTargetReflectionDeep() as DeclarationReflection;
        const [own = ''] = titlesOf(home.comment ?? home.signatures?.[0]?.comment, '@group');
        const text = order.includes(own) ? own : ELSEWHERE;
        child.comment = new Comment([], [new CommentTag('@group', [{ kind: 'text', text }])]);
      }
      return [module, [...order, ELSEWHERE]];
    }),
  );
}

/**
 * Puts the groups in their planned order. Typedoc has one order for the whole site, and each package
 * has its own idea of what comes first.
 *
 * @returns A problem for each group that is not described, such as one that an export fell into.
 */
export function orderGroups(planned: ReadonlyMap<DeclarationReflection, string[]>): string[] {
  return [...planned].flatMap(([module, order]) => {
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

function titlesOf(comment: Comment | undefined, tag: `@${string}`): string[] {
  return (comment?.getTags(tag) ?? []).map(({ content }) =>
    content[0]!.text.split('\n')[0]!.trim(),
  );
}
