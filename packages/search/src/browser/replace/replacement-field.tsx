import { ignoresCase, Pattern } from '@ecb/engine/lib/search/pattern';
import * as React from '@theia/core/shared/react';
import { Fault } from '../../common/faults';
import { HistoryWalk } from '../../common/history-walk';
import { Field, Toggle, ToggleProps } from '../bar/controls';
import { Action } from '../bar/prompt';
import { SearchHistory } from '../search-history';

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

    help(pattern: Pattern | undefined): Fault {
        const texts = ['\\& the match', ...(pattern?.isRegexp ? ['\\1 a group'] : [])];
        const values = ['\\# a counter', '\\,(\\# + 1) a computed value', '\\@(one|two) a list in rotation'];
        return { text: [...texts, ...values].join('  ·  '), isQuiet: true };
    }

    /** Renders the field. Letter case can be kept only if the pattern ignores it, so only then is that toggle shown. */
    render(fault: Fault | undefined, isMain: boolean, pattern: Pattern | undefined): React.ReactNode {
        return (
            <Field
                key={REPLACEMENT_LABEL}
                label={REPLACEMENT_LABEL}
                value={this.text}
                fault={fault}
                isMain={isMain}
                onChange={text => this.setText(text)}
            >
                {pattern && ignoresCase(pattern) && <Toggle {...this.toggle} />}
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
