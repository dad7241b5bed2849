import { Badge, Click, locationOf, TagLooks, TreeContent, TreeHeader, TreeSource, uriOf } from '@ecb/core/lib/browser';
import { Event, MenuPath } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { migrateRelationKey } from '../../common/key-migration';
import { nameOf, placesOf } from '../../common/relation-names';
import { bucketRows, relatedRows, RelationRow } from '../../common/relation-rows';
import { CursorAnswers } from '../cursor-answer';
import { RELATIONS_MENU } from '../menus';
import { shortPlace } from '../places';
import { RelationsModel } from './relations-model';

export const TOGGLE_PIN = 'ecb.relations.togglePin';
export const SHOW_GRAPH = 'ecb.relations.showGraph';

@injectable()
export class RelationsSource implements TreeSource<RelationRow> {
    @inject(RelationsModel) protected readonly model!: RelationsModel;
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(TagLooks) protected readonly looks!: TagLooks;

    readonly onDidChangeCurrent = Event.None;
    /** Only one level expands at a time, because each expanded row starts a search. */
    readonly maxLevels = 1;

    /** Opening the same row again leads to the next of its calls. */
    protected lastOpened = { key: '', count: 0 };

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(this.model.onDidChange, this.looks.onDidChange);
    }

    content(): TreeContent<RelationRow> {
        const { subjects, answer } = this.model;
        const idle = answer.hasEditor
            ? 'ECB knows no relations in this file.'
            : 'Open a file and put the cursor on a name to see its callers, its callees or its subtypes.';
        return {
            rows: subjects ? bucketRows(subjects) : [],
            emptyMessage: answer.failure ? `The lookup has failed: ${answer.failure}.` : idle
        };
    }

    header(): TreeHeader {
        const { subjects, isPinned } = this.model;
        const subject = subjects && (subjects.function ?? subjects.type ?? subjects.file);
        const own: Badge[] = [
            { icon: 'type-hierarchy', tooltip: 'Show as a graph', command: SHOW_GRAPH, isQuiet: true },
            {
                icon: 'pin',
                tooltip: isPinned ? 'Pinned. Click to follow the cursor' : 'Pin',
                command: TOGGLE_PIN,
                isQuiet: !isPinned
            }
        ];
        return {
            name: subject && nameOf(subject),
            path: subject && locationOf(uriOf(subject.path)),
            badges: [...this.answers.badges, ...(subject ? own : [])]
        };
    }

    childrenOf({ key, relation, chain }: RelationRow): RelationRow[] {
        const loaded = this.model.related(chain!.at(-1)!, relation!);
        return relatedRows({ key, relation: relation!, chain: chain! }, loaded, {
            lookOf: facts => this.looks.lookOf(facts),
            shortPlace
        });
    }

    current(): undefined {
        return undefined;
    }

    migrateKey(key: string, listed: readonly RelationRow[]): string {
        return migrateRelationKey(listed, key);
    }

    menus(): MenuPath[] {
        return [RELATIONS_MENU];
    }

    async open({ key, related, relation }: RelationRow, click: Click): Promise<void> {
        if (related && relation) {
            const { main } = placesOf(related, relation);
            this.lastOpened = { key, count: this.lastOpened.key === key ? this.lastOpened.count + 1 : 0 };
            await this.model.visit(main[this.lastOpened.count % main.length], click);
        }
    }
}
