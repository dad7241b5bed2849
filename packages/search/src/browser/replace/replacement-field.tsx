import { Pattern } from '@ecb/engine/lib/search/pattern';
import * as React from '@theia/core/shared/react';
import { groupNamesOf, ReplacementError } from '../../common/replace/match-values';
import { Replacement } from '../../common/replace/replacement';
import { Fault, Field, Toggle, ToggleProps } from '../bar/controls';
import { Action } from '../bar/prompt';
import { HistoryWalk, SearchHistory } from '../search-history';

export const REPLACEMENT_LABEL = 'Replace with';

/** The field in which the replacement is typed. */
export class ReplacementField {
    protected readonly walk: HistoryWalk<string>;

    constructor(
        public text: string,
        public keepsCase: boolean,
        history: SearchHistory,
        protected readonly onChange: () => void
    ) {
        this.walk = new HistoryWalk(history.replacements);
    }

    get actions(): Action[] {
        const applies = (target: Element): boolean => target.ariaLabel === REPLACEMENT_LABEL;
        const recall = (direction: 1 | -1) => () => this.setText(this.walk.step(direction, this.text) ?? this.text);
        const { keys, run } = this.toggle;
        return [
            { keys: ['Up', 'Alt+Up', 'Alt+P'], applies, run: recall(1) },
            { keys: ['Down', 'Alt+Down', 'Alt+N'], applies, run: recall(-1) },
            { keys, run }
        ];
    }

    /** Says what is wrong with the replacement, if anything is. The pattern must be valid. */
    faultFor(pattern: Pattern | undefined): Fault | undefined {
        try {
            return void new Replacement(this.text, groupNamesOf(pattern));
        } catch (error) {
            if (!(error instanceof ReplacementError)) {
                throw error;
            }
            const { message, start, end, isIncomplete } = error;
            return {
                text: `${isIncomplete ? 'Incomplete' : 'Invalid'} replacement: ${message}`,
                isQuiet: isIncomplete,
                start,
                end
            };
        }
    }

    help(pattern: Pattern | undefined): Fault {
        const groups = pattern?.isRegexp ? ['\\1 a group'] : [];
        const parts = [
            '\\& the match',
            ...groups,
            '\\# a counter',
            '\\,(\\# + 1) a computed value',
            '\\@(one|two) a list in rotation'
        ];
        return { text: parts.join('  ·  '), isQuiet: true };
    }

    /** Renders the field. The toggle for letter case is shown only with `canKeepCase`, which holds if the search ignores case. */
    render(fault: Fault | undefined, isMain: boolean, canKeepCase: boolean): React.ReactNode {
        return (
            <Field
                key={REPLACEMENT_LABEL}
                label={REPLACEMENT_LABEL}
                value={this.text}
                fault={fault}
                isMain={isMain}
                onChange={text => this.setText(text)}
            >
                {canKeepCase && <Toggle {...this.toggle} />}
            </Field>
        );
    }

    protected get toggle(): ToggleProps {
        const run = (): void => {
            this.keepsCase = !this.keepsCase;
            this.onChange();
        };
        return { label: 'Keep the letter case of each match', icon: 'preserve-case', keys: ['Alt+K'], isOn: this.keepsCase, run };
    }

    protected setText(text: string): void {
        this.text = text;
        this.onChange();
    }
}
