import {
    Badge,
    Click,
    CrossReferences,
    CurrentRow,
    locationOf,
    METHODS_MENU,
    Settings,
    TagRows,
    TreeContent,
    TreeHeader,
    TreeSource
} from '@ecb/core/lib/browser';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { Event, MenuPath } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { LanguageService } from '@theia/core/lib/browser/language-service';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { currentRow } from '../common/current-row';
import { emptyMessage } from '../common/empty-message';
import { InheritedRow } from '../common/inherited-rows';
import { MethodRow } from '../common/method-row';
import { rowPathOf } from '../common/method-rows';
import { MethodsConfiguration } from '../common/methods-preferences';
import { filterText } from '../common/tag-filter';
import { AutoExpand } from './auto-expand';
import { InheritedRows } from './inherited-rows';
import { FILTER, TOGGLE_AUTO_EXPAND } from './methods-menus';
import { MethodsSubject } from './methods-subject';
import { ShownRows, SubjectRows } from './subject-rows';
import { TagJumps } from './tag-jumps';

@injectable()
export class MethodsSource implements TreeSource<MethodRow> {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(SubjectRows) protected readonly rows!: SubjectRows;
    @inject(AutoExpand) protected readonly autoExpand!: AutoExpand;
    @inject(TagJumps) protected readonly jumps!: TagJumps;
    @inject(InheritedRows) protected readonly inherited!: InheritedRows;
    @inject(CrossReferences) @optional() protected readonly references?: CrossReferences;
    @inject(TagRows) protected readonly tagRows!: TagRows;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(LanguageService) protected readonly languages!: LanguageService;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected shown: ShownRows | undefined;

    get onDidChangeRows(): Event<void> {
        return Event.any(this.rows.onDidChange, this.inherited.onDidChange);
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.subject.onDidMoveCursor, this.autoExpand.onDidToggle);
    }

    content(): TreeContent<MethodRow> {
        this.shown = this.rows.current;
        const { file, filters, rows = [] } = this.shown ?? {};
        const typeRow = this.shownTypeRow();
        if (typeRow) {
            const expanded = Object.create(typeRow, { startsExpanded: { value: true } }) as MethodRow;
            return { subject: JSON.stringify([file, typeRow.key]), rows: [expanded], emptyMessage: '' };
        }
        // Each set of filters has its own expansion and scroll position, so that dropping a filter restores the earlier view.
        return { subject: JSON.stringify([file, filters]), rows, emptyMessage: this.emptyMessage() };
    }

    header(): TreeHeader {
        const { uri, isPreview } = this.subject;
        const mark = isPreview ? ' (preview)' : '';
        return uri ? { name: this.labels.getName(uri) + mark, path: locationOf(uri) + mark, badges: this.badges() } : {};
    }

    childrenOf(row: MethodRow): MethodRow[] {
        const inherited = this.shown?.filters.length ? [] : this.inherited.of(row);
        return inherited.length > 0 ? [...row.children, ...inherited] : row.children;
    }

    current(): CurrentRow | undefined {
        const { tagPath, tags, languageId } = this.subject;
        const highlight = this.settings.get('ecb.methods.highlight', languageId);
        if (!tagPath || this.shown?.tags !== tags || highlight === 'off') {
            return undefined;
        }
        return currentRow(rowPathOf(this.shown.rows, tagPath), {
            scrolls: highlight === 'scroll',
            autoExpands: this.autoExpand.isOn,
            classes: this.settings.get('ecb.methods.autoExpandClasses', languageId),
            collapsesOthers: this.settings.get('ecb.methods.collapseOthers', languageId)
        });
    }

    migrateKey(key: string): string | undefined {
        const { languageId } = this.subject;
        return this.shown && languageId && this.tagRows.migrateKey?.(this.shown.tags, languageId, key);
    }

    menus(): MenuPath[] {
        return [METHODS_MENU];
    }

    async open(row: MethodRow | InheritedRow, click: Click): Promise<void> {
        await ('place' in row ? this.references?.goTo(row.place, click) : this.jumps.open(row, this.shown?.tags ?? [], click));
    }

    didExpandToLevel(): void {
        this.autoExpand.keepLevel();
    }

    /** The row of the one type to show, after the user has asked for the members of the type at the cursor. */
    protected shownTypeRow(): MethodRow | undefined {
        const { shownType } = this.subject;
        return shownType && this.shown ? rowPathOf(this.shown.rows, tagPathAt(this.shown.tags, shownType)).at(-1) : undefined;
    }

    protected badges(): Badge[] {
        const texts = this.rows.filters.map(filterText);
        const filter = {
            icon: 'filter-filled',
            text: texts.length > 1 ? `${texts.at(-1)} +${texts.length - 1}` : texts[0],
            tooltip: `Filtered by ${texts.join(', then ')}. Click to change`,
            command: FILTER
        };
        const level = {
            icon: 'layers',
            tooltip: 'Stays at its level. Click to expand for the cursor again',
            command: TOGGLE_AUTO_EXPAND
        };
        return [...(texts.length > 0 ? [filter] : []), ...(this.autoExpand.isSuspended ? [level] : [])];
    }

    protected emptyMessage(): string {
        const { outline, uri } = this.subject;
        const nameOf = (id: string): string => this.languages.getLanguage(id)?.name ?? id;
        return emptyMessage(outline, uri && this.labels.getName(uri), this.shown?.filters, nameOf);
    }
}
