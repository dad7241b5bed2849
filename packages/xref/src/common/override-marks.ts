import type { Overrides } from '@ecb/index/lib/model/answers';
import type { Definition } from '@ecb/index/lib/model/definition';
import { groupedBy } from '@ecb/tags/lib/model/maps';
import { nameOf } from './relation-names';

const MAX_NAMED = 3;

export type Direction = 'overridden' | 'implementations';

/** A mark in the gutter, beside a definition that overrides others or is overridden. */
export interface OverrideMark {
    definition: Definition;
    directions: Direction[];
    /** One line of text for each direction. */
    tooltips: string[];
}

/** The marks of a file. A line has room for one, which is that of its first definition. */
export function overrideMarks(all: readonly Overrides[]): OverrideMark[] {
    const related = all.filter(({ above, below }) => above.length + below.length > 0);
    return [...groupedBy(related, ({ definition }) => definition.line).values()].map(([{ definition, above, below }]) => {
        const up = definition.kind === 'type' ? 'Implements' : above[0]?.kind === 'variable' ? 'Stored in' : 'Overrides';
        const sides = [
            { direction: 'overridden' as const, words: up, others: above },
            { direction: 'implementations' as const, words: 'Implemented by', others: below }
        ].filter(({ others }) => others.length > 0);
        return {
            definition,
            directions: sides.map(({ direction }) => direction),
            tooltips: sides.map(({ words, others }) => `${words} ${namesOf(others)}`)
        };
    });
}

function namesOf(definitions: readonly Definition[]): string {
    const names = [...new Set(definitions.map(nameOf))];
    return names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ' and others' : '');
}
