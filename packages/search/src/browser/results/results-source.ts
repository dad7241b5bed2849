import { Click, CodeColours, CurrentRow, Row, SourceRoots, TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ResultRow } from './result-rows';
import { Result, ResultFile } from '../../common/results/result-set';
import { ResultSets } from './result-sets';

interface FileRow extends Row {
    children: ResultRow[];
}

@injectable()
export class ResultsSource implements TreeSource<FileRow | ResultRow> {
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(CodeColours) protected readonly colours!: CodeColours;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    protected readonly fileRows = new WeakMap<ResultFile, FileRow>();
    protected readonly isCurrent = (result: Result): boolean => result === this.sets.shown?.current;

    get onDidChangeRows(): Event<void> {
        return this.sets.onDidChange;
    }

    get onDidChangeCurrent(): Event<void> {
        return this.sets.onDidMove;
    }

    get onDidChangeLook(): Event<void> {
        return Event.any(this.colours.onDidChange, this.sets.onDidMove);
    }

    content(): TreeContent<FileRow> {
        const { shown } = this.sets;
        const rows = shown?.files.map(file => this.rowOf(file)) ?? [];
        const emptyMessage = shown ? '' : 'The matches of a search and the references to a name are listed here.';
        return { subject: shown?.id, rows, emptyMessage, summary: shown?.summary };
    }

    childrenOf(row: FileRow): ResultRow[] {
        return row.children;
    }

    current(): CurrentRow | undefined {
        const current = this.sets.shown?.current;
        const path = current && [current.file.key, this.rowOf(current.file).children[current.index].key];
        return path && { path, expands: true, scrolls: true };
    }

    async open(row: FileRow | ResultRow, click: Click): Promise<void> {
        if (row instanceof ResultRow && this.sets.shown) {
            await this.sets.visit(this.sets.shown, row.result, click);
        }
    }

    protected rowOf(file: ResultFile): FileRow {
        let row = this.fileRows.get(file);
        if (row?.children.length !== file.results.length) {
            const { roots, labels } = this;
            const { uri, key, results } = file;
            row = {
                key,
                name: uri.path.base,
                get note(): string {
                    return roots.shortName(uri.parent);
                },
                get icon(): string {
                    return `${labels.getIcon(uri)} file-icon`;
                },
                count: results.length,
                bucket: true,
                expandable: true,
                startsExpanded: true,
                children: results.map(result => new ResultRow(result, this.colours, this.isCurrent))
            };
            this.fileRows.set(file, row);
        }
        return row;
    }
}
