import { Definition, ownerOf } from '@ecb/index/lib/model/definition';
import type { Part, Role, Survey } from '@ecb/index/lib/model/overview';
import { counted } from '@ecb/index/lib/support/wording';

export const ROLE_NAMES: Record<Role, string> = {
    source: 'Source',
    test: 'Tests',
    example: 'Examples',
    vendored: 'Vendored code',
    generated: 'Generated code',
    docs: 'Documentation'
};

/** A number with at most three significant digits, such as `950`, `12.4K` or `24.1M`. */
export function roundedCount(count: number): string {
    return count.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
}

/** A share in whole percent. Neither end is rounded to, since `0%` would deny that there is some, and `100%` that there is more. */
export function percentage(part: number, whole: number): string {
    const rounded = Math.round((100 * part) / Math.max(whole, 1));
    return part > 0 && rounded === 0 ? '<1%' : part < whole && rounded === 100 ? '>99%' : `${rounded}%`;
}

/** One sentence on how large a tree is. While the index is being built, it says only what has been read so far. */
export function sizeSentence({ roles, otherFiles }: Survey, isComplete: boolean): string {
    const [files, lines] = (['files', 'lines'] as const).map(key => roles.reduce((sum, role) => sum + role[key], 0));
    const size = `${counted(lines, 'line')} in ${counted(files, 'file')}`;
    if (!isComplete) {
        return files > 0 ? `ECB has read ${size} so far.` : '';
    }
    if (files === 0) {
        const subject = otherFiles === 1 ? 'The only file is not' : `None of the ${counted(otherFiles, 'file')} is`;
        return otherFiles === 0 ? 'This folder has no files.' : `${subject} in a language that ECB reads.`;
    }
    return otherFiles > 0 ? `${size}, and ${counted(otherFiles, 'file')} of other kinds.` : `${size}.`;
}

/** `Type.member` for a member, and otherwise the plain name. */
export function qualifiedName(definition: Definition): string {
    const owner = definition.reach === 'member' ? ownerOf(definition) : undefined;
    return owner ? `${owner}.${definition.name}` : definition.name;
}

/** A part's name without the npm scope that it shares with another part, so that `@shop/cart` calls `@shop/money` just `money`. */
export function nameSeenFrom(from: string, name: string): string {
    const [scope = ''] = /^@[^/]+\//.exec(from) ?? [];
    return name.startsWith(scope) ? name.slice(scope.length) : name;
}

/** The parts of the tree's own source, with the largest first, and the other parts by their roles. */
export function dividedParts(parts: readonly Part[]): { own: Part[]; apart: Map<Role, Part[]> } {
    const byRole = new Map(Object.keys(ROLE_NAMES).map(role => [role as Role, [] as Part[]]));
    parts.toSorted((left, right) => right.lines - left.lines).forEach(part => byRole.get(part.role)!.push(part));
    return { own: byRole.get('source')!, apart: new Map([...byRole].filter(([role]) => role !== 'source')) };
}
