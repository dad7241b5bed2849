import { Click, TagLooks, TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { chainsOf, PathRow, pathRows, pathSummary } from '../../common/call-paths';
import { DefinitionJumps } from '../definition-jumps';
import { shortPlace } from '../places';
import { CallPathsModel } from './call-paths-model';

export const CALL_PATHS = 'ecb-call-paths';

/** Supplies the rows of the tab Call Paths. */
@injectable()
export class CallPathsSource implements TreeSource<PathRow> {
    @inject(CallPathsModel) protected readonly model!: CallPathsModel;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagLooks) protected readonly looks!: TagLooks;

    readonly onDidChangeCurrent = Event.None;

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(this.model.onDidChange, this.looks.onDidChange);
    }

    content(): TreeContent<PathRow> {
        const { search } = this.model;
        if (!search) {
            return { rows: [], emptyMessage: 'Choose Find Call Path to see how one function reaches another.' };
        }
        const rows = pathRows(chainsOf(search), { lookOf: facts => this.looks.lookOf(facts), shortPlace });
        const summary = pathSummary(search);
        return {
            subject: `${search.from}\n${search.to}`,
            rows,
            emptyMessage: summary,
            summary: rows.length > 0 ? summary : undefined
        };
    }

    childrenOf(row: PathRow): PathRow[] {
        return row.children ?? [];
    }

    current(): undefined {
        return undefined;
    }

    async open({ place }: PathRow, click: Click): Promise<void> {
        await (place && this.jumps.goTo(place, click));
    }
}
