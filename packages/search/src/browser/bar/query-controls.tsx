import { faultText, MatchPredicate, regexpFault } from '@ecb/core/lib/browser';
import { ignoresCase, Pattern, Query, withCaseToggled } from '@ecb/engine/lib/search/pattern';
import * as React from '@theia/core/shared/react';
import { Choice, Fault, Field, Toggle, ToggleProps } from './controls';
import { Action } from './prompt';

export const PATTERN_LABEL = 'Search for';

export function patternFault({ text, isRegexp }: Pattern): Fault | undefined {
    const fault = isRegexp ? regexpFault(text) : undefined;
    return fault && { text: faultText(text, fault), isQuiet: fault.kind === 'incomplete', start: fault.start, end: fault.end };
}

/** The controls that all prompts share: the pattern's field, its toggles and the list of predicates. */
export class QueryControls {
    constructor(
        protected readonly query: Query,
        protected readonly predicates: readonly MatchPredicate[],
        protected readonly change: (query: Query) => void,
        protected readonly moreToggles: ToggleProps[] = []
    ) {}

    get actions(): Action[] {
        const { query, change } = this;
        const predicates = this.predicates.flatMap(({ id, letter }): Action[] =>
            letter
                ? [
                      {
                          keys: [`Alt+${letter}`],
                          run: () => change({ ...query, predicate: query.predicate === id ? undefined : id })
                      }
                  ]
                : []
        );
        return [...this.toggles.map(({ keys, run }) => ({ keys, run })), ...predicates];
    }

    renderField(fault: Fault | undefined, isMain = true): React.ReactNode {
        const { query, change } = this;
        return (
            <Field
                label={PATTERN_LABEL}
                value={query.text}
                fault={fault}
                isMain={isMain}
                onChange={text => change({ ...query, text })}
            >
                {this.toggles.map(toggle => (
                    <Toggle key={toggle.label} {...toggle} />
                ))}
            </Field>
        );
    }

    renderPredicates(): React.ReactNode {
        const { query, change } = this;
        const options = this.predicates.map(({ id, label, letter }) => ({
            id,
            label: letter ? `${label} (Alt+${letter})` : label
        }));
        return (
            <Choice
                label="Restriction"
                value={query.predicate ?? ''}
                options={[{ id: '', label: 'Any text' }, ...options]}
                onChange={id => change({ ...query, predicate: id || undefined })}
            />
        );
    }

    /** The toggles have the same keys as those of the editor's find box. */
    protected get toggles(): ToggleProps[] {
        const { query, change } = this;
        const { isWord = false, isRegexp = false } = query;
        return [
            {
                label: 'Match case',
                icon: 'case-sensitive',
                keys: ['Alt+C'],
                isOn: !ignoresCase(query),
                run: () => change(withCaseToggled(query))
            },
            {
                label: 'Whole words',
                icon: 'whole-word',
                keys: ['Alt+W'],
                isOn: isWord,
                run: () => change({ ...query, isWord: !isWord })
            },
            {
                label: 'Regexp',
                icon: 'regex',
                keys: ['Alt+R'],
                isOn: isRegexp,
                run: () => change({ ...query, isRegexp: !isRegexp })
            },
            ...this.moreToggles
        ];
    }
}
