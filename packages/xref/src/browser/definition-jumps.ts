import {
    Click,
    CrossReferences,
    EngineService,
    pathOf,
    PlaceJumps,
    plainLabel,
    plainMessage,
    SourceRoots,
    Synchronizer,
    TagLooks,
    uriOf
} from '@ecb/core/lib/browser';
import { Inheritance } from '@ecb/index/lib/model/answers';
import { Definition, Place, Ranking } from '@ecb/index/lib/model/definition';
import { signatureOf } from '@ecb/tags/lib/model/signature';
import { Position } from '@ecb/tags/lib/model/tag';
import { Event, MessageService, QuickInputService, QuickPickItem, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { reasonText, remarkOn } from '../common/reasons';
import { nameOf } from '../common/relation-names';
import { IndexKeeper } from './index-keeper';
import { LibraryFiles } from './library-files';
import { placeIn } from './places';

const NOTICE_MS = 4000;
const MAX_INLINE_SIGNATURE = 24;

/** Jumps to a definition that is certain, and otherwise offers the list. */
@injectable()
export class DefinitionJumps implements CrossReferences {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(IndexKeeper) protected readonly keeper!: IndexKeeper;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    get onDidChange(): Event<unknown> {
        return this.engine.onDidChange;
    }

    get tagsFiles(): URI[] {
        return this.keeper.tagsFiles;
    }

    /** Jumps to a place. A definition is looked for again first, since its file may have changed while it was on the screen. */
    async goTo(place: Place | Definition, click: Click): Promise<void> {
        const now = 'kind' in place ? await this.engine.ask('placeOf', [place]) : place;
        if (!now) {
            throw new Error(`${(place as Definition).name} is no longer in ${uriOf(place.path).path.base}.`);
        }
        this.libraries.note([place]);
        await this.jumps.go(uriOf(now.path), { line: now.line, character: now.character }, click);
    }

    /**
     * Jumps to a certain definition, lets the user choose among possible ones, or says that the name is defined outside the tree. It
     * returns false if it had nothing to tell.
     */
    async choose(ranking: (Ranking & { name?: string }) | undefined, click: Click = {}): Promise<boolean> {
        if (!ranking || (ranking.candidates.length === 0 && !ranking.outside)) {
            return false;
        }
        const { candidates, isClear } = ranking;
        const remark = remarkOn(ranking.name ?? candidates[0]?.name ?? 'The name', ranking);
        if (isClear || candidates.length === 0) {
            const from = this.synchronizer.source?.uri;
            await (candidates[0] && this.goTo(candidates[0], click));
            // A reader who is in a library already knows that its definitions are outside the tree.
            if (remark && !(candidates[0]?.isInLibrary && from && this.libraries.has(from))) {
                this.tell(remark);
            }
            return true;
        }
        const items = candidates.map(candidate => ({ ...this.itemOf(candidate, reasonText(candidate)), candidate }));
        const placeholder = `Choose one to go there. ${items.length > 1 ? 'The likeliest is first. ' : ''}${this.engine.caveat ?? ''}`;
        const chosen = await this.quickInput.showQuickPick(items, { title: remark, placeholder, matchOnDescription: true });
        await (chosen && this.goTo(chosen.candidate, click));
        return true;
    }

    /** Shows a notice that goes away by itself. */
    tell(text: string): void {
        void this.messages.info(plainMessage(text), { timeout: NOTICE_MS });
    }

    /** Says that something was not found, and whether the index may be the reason. */
    tellMissing(text: string): void {
        this.tell(this.engine.status.isComplete ? text : `${text} The index is incomplete.`);
    }

    /** A long signature has a line of its own, since it would push the place and the note out of sight. */
    itemOf(definition: Definition, note?: string): QuickPickItem {
        const { parameters, language = '' } = definition;
        const signature = parameters ? signatureOf({ parameters }, language) : '';
        const isLong = signature.length > MAX_INLINE_SIGNATURE;
        return {
            label: plainLabel(nameOf(definition) + (isLong ? '' : signature)),
            detail: isLong ? plainLabel(signature) : undefined,
            description: plainLabel([this.whereIs(definition), note].filter(Boolean).join(' · ')),
            iconClasses: this.looks.lookOf(definition).icon?.split(' ')
        };
    }

    /** Describes a place as in `src/shape.c:12`, starting from its source path. */
    whereIs({ path, line }: Place): string {
        const uri = uriOf(path);
        const isAtTop = this.roots.all[0]?.uri.isEqual(uri.parent) || uri.path.dir.isRoot;
        return `${isAtTop ? '' : `${this.roots.shortName(uri.parent)}/`}${uri.path.base}:${line + 1}`;
    }

    async goToInclude(file: URI, include: string, click: Click): Promise<boolean> {
        const found = await this.engine.ask('includeTargets', [pathOf(file), include]);
        return this.choose(found && { ...found, name: include }, click);
    }

    async goToType(file: URI, position: Position, written: string, click: Click): Promise<boolean> {
        const found = await this.engine.ask('typesWritten', [placeIn(file, position), written]);
        return this.choose(found && { ...found, name: written }, click);
    }

    async goToCounterpart(file: URI, position: Position): Promise<boolean> {
        return this.choose(await this.engine.ask('counterpartsAt', [placeIn(file, position)]));
    }

    async inheritedBy(file: URI, position: Position): Promise<Inheritance[]> {
        return (await this.engine.ask('inheritedBy', [placeIn(file, position)])) ?? [];
    }

    async typeAt(file: URI, position: Position): Promise<(Definition & { uri: URI }) | undefined> {
        const type = await this.engine.ask('typeAt', [placeIn(file, position)]);
        return type && { ...type, uri: uriOf(type.path) };
    }
}
