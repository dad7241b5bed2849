import type { MapNode } from '@ecb/engine/lib/model/treemap';
import type { Role } from '@ecb/index/lib/model/overview';
import { counted } from '@ecb/index/lib/support/wording';

const ROLE_NAMES: Record<Role, string> = {
    source: 'source',
    test: 'tests',
    example: 'examples',
    vendored: 'vendored',
    generated: 'generated',
    docs: 'docs'
};
const SHORT_NUMBER = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const SHARE = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });

/** A number of lines where there is little room, such as `12.3K`. */
export function shortSize(lines: number): string {
    return SHORT_NUMBER.format(lines);
}

export function shareText(lines: number, whole: number): string {
    const share = Math.min(1, lines / Math.max(1, whole));
    return share < 0.001 ? '<0.1%' : SHARE.format(share);
}

export function sizeText({ lines, files }: MapNode): string {
    return files === undefined ? counted(lines, 'line') : `${counted(lines, 'line')} in ${counted(files, 'file')}`;
}

/** What a node is. The name of a rest says that already. */
export function kindText({ kind, tag }: MapNode): string | undefined {
    return kind === 'rest' ? undefined : (tag?.specifier ?? tag?.kind ?? kind);
}

export function roleText({ role, files = 1 }: MapNode): string | undefined {
    return role && `${files > 1 ? 'mostly ' : ''}${ROLE_NAMES[role]}`;
}

export function rolesText(roles: readonly Role[]): string {
    return roles.map(role => ROLE_NAMES[role]).join(', ');
}

/** All that a tile shows, in words. `colourText` says what its colour means. */
export function factsOf(node: MapNode, colourText: string | undefined): string[] {
    return [kindText(node), sizeText(node), roleText(node), colourText].filter(fact => fact !== undefined);
}
