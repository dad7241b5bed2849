import { Click, CodeColours, CurrentRow, Row, SourceRoots, TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { CommandService, Event } from '@theia/core';
import { codicon, LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { tickOf, toggleTicks } from '../../common/rename/rename-plan';
import { Branch, countIn, Group, Section, sectionsIn } from '../../common/results/arrangement';
import { Result } from '../../common/results/result';
import { ResultSet } from '../../common/results/result-set';
import { Renames } from '../rename/renames';
import { keyOfResult, ResultRow } from './result-rows';
import { ResultSets } from './result-sets';
import { ResultsControls } from './results-controls';

interface GroupRow extends Row {
    group: Group;
    children: ListRow[];
}

type ListRow = GroupRow | ResultRow;

const BUCKET = { bucket: true, expandable: true, startsExpanded: true };

@injectable()
export class ResultsSource implements TreeSource<ListRow> {
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(Renames) protected readonly renames!: Renames;
    @inject(CodeColours) protected readonly colours!: CodeColours;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(CommandService) protected readonly commands!: CommandService;

    protected readonly groupRows = new WeakMap<Group, GroupRow>();

    get onDidChangeRows(): Event<void> {
        return this.sets.onDidChange;
    }

    get onDidChangeCurrent(): Event<void> {
        return this.sets.onDidMove;
    }

    get onDidChangeLook(): Event<void> {
        return Event.any(this.colours.onDidChange, this.sets.onDidMove);
    }

    content(): TreeContent<GroupRow> {
        const set = this.sets.shown;
        if (!set) {
            return { rows: [], emptyMessage: 'The matches of a search and the references to a name are listed here.' };
        }
        const run = (command: string, argument?: string): void => void this.commands.executeCommand(command, argument);
        return {
            subject: set.id,
            rows: set.arrangement.groups.map(group => this.rowOf(group, set)),
            emptyMessage: set.count > 0 ? 'The filters hide all references.' : '',
            summary: set.summary,
            controls: React.createElement(ResultsControls, { set, isRenaming: this.renames.isBusy, run })
        };
    }

    childrenOf(row: GroupRow): ListRow[] {
        return row.children;
    }

    current(): CurrentRow | undefined {
        const { current, arrangement } = this.sets.shown ?? {};
        const groups = current && arrangement?.pathTo(current);
        return groups && { path: [...groups, keyOfResult(current)], expands: true, scrolls: true };
    }

    async open(row: ListRow, click: Click): Promise<void> {
        if (row instanceof ResultRow && this.sets.shown) {
            await this.sets.visit(this.sets.shown, row.result, click);
        }
    }

    toggleTick(row: ListRow): void {
        if (!this.renames.isBusy) {
            this.sets.update(() => toggleTicks(row instanceof ResultRow ? [row.result] : resultsIn(row.group)));
        }
    }

    protected rowOf(group: Group, set: ResultSet): GroupRow {
        let row = this.groupRows.get(group);
        if (!row) {
            const isSection = group.kind === 'section';
            const base = {
                ...BUCKET,
                key: group.key,
                group,
                count: countIn([group]),
                children: isSection
                    ? group.results.map(result => new ResultRow(result, set, this.colours))
                    : group.groups.map(each => this.rowOf(each, set)),
                get ticked(): boolean | 'mixed' | undefined {
                    return set.hasTicks ? tickOf(resultsIn(group)) : undefined;
                }
            };
            // Spreading the look would call its getters, which are meant to run only for the rows that are drawn.
            const look = isSection ? this.lookOfSection(group, set) : this.lookOfBranch(group);
            row = Object.defineProperties(base, Object.getOwnPropertyDescriptors(look)) as typeof base & typeof look;
            this.groupRows.set(group, row);
        }
        return row;
    }

    protected lookOfSection({ file: { uri }, definition }: Section, { view }: ResultSet): Pick<Row, 'name' | 'note' | 'icon'> {
        const { roots, labels } = this;
        return {
            name: definition ?? uri.path.base,
            get note(): string | undefined {
                const directory = view.grouping === 'directory' ? undefined : roots.shortName(uri.parent);
                return definition ? `${directory}/${uri.path.base}` : directory;
            },
            get icon(): string {
                return definition ? codicon('symbol-method') : `${labels.getIcon(uri)} file-icon`;
            }
        };
    }

    protected lookOfBranch({ kind, groups }: Branch): Pick<Row, 'name' | 'note' | 'icon'> {
        return kind === 'possible'
            ? { name: 'Possible', note: 'the name fits, but it may mean something else there', icon: codicon('question') }
            : { name: this.roots.shortName(sectionsIn(groups)[0].file.uri.parent), icon: codicon('folder') };
    }
}

function resultsIn(group: Group): Result[] {
    return sectionsIn([group]).flatMap(({ results }) => results);
}
