import { CrossReferences, Settings, TagLooks } from '@ecb/core/lib/browser';
import { Inheritance } from '@ecb/index/lib/model/answers';
import { Tag } from '@ecb/tags/lib/model/tag';
import { Emitter, Event } from '@theia/core';
import { inject, injectable, optional, postConstruct } from '@theia/core/shared/inversify';
import { GROUP } from '../common/entries';
import { InheritedRow, inheritedRows } from '../common/inherited-rows';
import { MethodRow } from '../common/method-row';
import { MethodsConfiguration } from '../common/methods-preferences';
import { MethodsSubject } from './methods-subject';

/** Supplies the members that the types in Methods inherit from their ancestors. They are looked up when a type is expanded. */
@injectable()
export class InheritedRows {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(CrossReferences) @optional() protected readonly references?: CrossReferences;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** The answers by the key of a type's row. After an edit, the old answer stays until the new one has arrived. */
    protected readonly known = new Map<string, { tag?: Tag; inheritances: Inheritance[] }>();
    protected file = '';

    @postConstruct()
    protected init(): void {
        this.references?.onDidChange(() => {
            this.known.forEach(entry => (entry.tag = undefined));
            if (this.known.size > 0 && this.areShown) {
                this.onDidChangeEmitter.fire();
            }
        });
    }

    get areShown(): boolean {
        return this.subject.shownType !== undefined || this.settings.get('ecb.methods.showInherited', this.subject.languageId);
    }

    of({ key, entry }: MethodRow): InheritedRow[] {
        const tag = entry?.tag;
        if (tag?.kind !== 'type' || tag.specifier === GROUP || tag.specifier === 'impl' || !this.areShown) {
            return [];
        }
        return inheritedRows(key, this.inheritancesOf(key, tag), member => this.looks.lookOf(member));
    }

    protected inheritancesOf(key: string, tag: Tag): Inheritance[] {
        const { uri } = this.subject;
        if (this.file !== uri?.toString()) {
            this.file = uri?.toString() ?? '';
            this.known.clear();
        }
        const entry = this.known.get(key) ?? { inheritances: [] };
        if (entry.tag !== tag && uri) {
            this.known.set(key, Object.assign(entry, { tag }));
            this.references?.inheritedBy(uri, tag.selectionRange.start).then(inheritances => {
                if (entry.tag === tag && JSON.stringify(inheritances) !== JSON.stringify(entry.inheritances)) {
                    entry.inheritances = inheritances;
                    this.onDidChangeEmitter.fire();
                }
            }, console.error);
        }
        return entry.inheritances;
    }
}
