import { EcbCommand, EcbCommandContribution, pathOf, plainLabel, SourceRoots, Synchronizer, uriOf } from '@ecb/core/lib/browser';
import { Place } from '@ecb/index/lib/model/definition';
import { CommandContribution, CommandRegistry, QuickInputService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { hasLanguageServer } from '../editor/language-servers';
import { LibraryFiles } from '../library-files';
import { CURSOR_GROUP, FIND_SUBMENU } from '../menus';
import { nameAtCursor, placeIn } from '../places';
import { TagPrompt } from '../tag-prompt';
import { focusedEditor } from './focused-editor';
import { ReferenceLists } from './reference-lists';

export const FIND_REFERENCES = 'ecb.find.references';
export const REFERENCES_MENU = [...FIND_SUBMENU, '1_references'];
const MONACO_REFERENCES = 'editor.action.goToReferences';

/** The commands that list references and unused definitions. */
@injectable()
export class ReferenceCommands implements EcbCommandContribution, CommandContribution {
    @inject(ReferenceLists) protected readonly lists!: ReferenceLists;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;
    @inject(TagPrompt) protected readonly prompt!: TagPrompt;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    commands(): EcbCommand[] {
        const menu = REFERENCES_MENU;
        return [
            {
                id: FIND_REFERENCES,
                label: 'Find References',
                keys: 'j r',
                sameAs: MONACO_REFERENCES,
                menu: CURSOR_GROUP,
                execute: given => this.references(given)
            },
            {
                id: 'ecb.find.referencesByName',
                label: 'Find References by Name',
                keys: 'j shift+r',
                menu,
                execute: given => this.byName(given)
            },
            { id: 'ecb.find.unused', label: 'Find Unused Definitions...', menu, execute: given => this.unused(given) }
        ];
    }

    /** Takes over Monaco's command, which would show no reference before all are found. */
    registerCommands(registry: CommandRegistry): void {
        const isEnabled = (): boolean => {
            const model = focusedEditor(this.synchronizer)?.document.textEditorModel;
            return registry.isEnabled(FIND_REFERENCES) && model !== undefined && !hasLanguageServer(model, 'referenceProvider');
        };
        // The handler that is registered last is tried first.
        queueMicrotask(() =>
            registry.registerHandler(MONACO_REFERENCES, { isEnabled, execute: () => registry.executeCommand(FIND_REFERENCES) })
        );
    }

    protected get place(): Place | undefined {
        const editor = this.synchronizer.source?.editor;
        return editor && placeIn(editor.uri, editor.cursor);
    }

    /** Lists the references of the symbol at the cursor, or at a given place. A given name, or a word in a comment, goes by name. */
    protected async references(given: unknown): Promise<void> {
        const place = isPlace(given) ? given : this.place;
        if (typeof given === 'string' || !place || !(await this.lists.ofSymbolAt(place))) {
            await this.byName(given);
        }
    }

    protected async byName(given: unknown): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const atCursor = editor && nameAtCursor(editor, editor.cursor);
        const name = typeof given === 'string' ? given : atCursor || (await this.prompt.ask('Find References', ''));
        if (name) {
            this.lists.ofName(name, name === atCursor ? this.place : undefined);
        }
    }

    /** A caller may pass the path or the URI of a file or folder. */
    protected async unused(given: unknown): Promise<void> {
        const target = typeof given === 'string' || given instanceof URI ? given : await this.chooseScope();
        if (target && this.libraries.covers(target instanceof URI ? target : uriOf(target))) {
            throw new Error(
                'ECB does not look for unused definitions in a library, since most of their uses are outside the tree.'
            );
        }
        if (target) {
            this.lists.ofUnused(target instanceof URI ? pathOf(target) : target);
        }
    }

    /** Offers the current file, the folders around it up to its source path, and the other source paths. It leaves out libraries. */
    protected async chooseScope(): Promise<URI | undefined> {
        const current = this.synchronizer.source?.editor?.uri;
        const file = current && !this.libraries.covers(current) ? current : undefined;
        const roots = this.roots.all.map(({ uri }) => uri).filter(uri => !this.libraries.covers(uri));
        const around = file?.parent.allLocations.filter(folder => roots.some(root => root.isEqualOrParent(folder))) ?? [];
        const folders = [...around, ...roots.filter(root => !around.some(folder => folder.isEqual(root)))];
        const items = [
            ...(file ? [{ label: plainLabel(file.path.base), description: 'this file', uri: file }] : []),
            ...folders.map(uri => ({ label: plainLabel(this.roots.shortName(uri)), description: 'with its subfolders', uri }))
        ];
        if (items.length === 0) {
            throw new Error('Open a file or a folder of your own code first.');
        }
        return (await this.quickInput.showQuickPick(items, { placeholder: 'Where to look for definitions without any use' }))
            ?.uri;
    }
}

function isPlace(value: unknown): value is Place {
    const { path, line, character } = (value ?? {}) as Partial<Place>;
    return typeof path === 'string' && typeof line === 'number' && typeof character === 'number';
}
