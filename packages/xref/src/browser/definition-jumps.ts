import {
    Click,
    CrossReferences,
    EngineService,
    pathOf,
    PlaceJumps,
    plainLabel,
    SourceRoots,
    TagLooks,
    uriOf
} from '@ecb/core/lib/browser';
import { Inheritance } from '@ecb/index/lib/model/answers';
import { Definition, Place, Ranking } from '@ecb/index/lib/model/definition';
import { signatureOf } from '@ecb/tags/lib/model/signature';
import { Position } from '@ecb/tags/lib/model/tag';
import { Event, QuickInputService, QuickPickItem, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { reasonText } from '../common/reasons';
import { nameOf } from '../common/relation-names';
import { IndexKeeper } from './index-keeper';
import { placeIn } from './places';

/** Jumps to the definition that clearly wins, and otherwise offers the list. */
@injectable()
export class DefinitionJumps implements CrossReferences {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(IndexKeeper) protected readonly keeper!: IndexKeeper;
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
        await this.jumps.go(uriOf(now.path), { line: now.line, character: now.character }, click);
    }

    /** Jumps to the winner or lets the user choose, and returns whether there were any candidates. */
    async choose(ranking: Ranking | undefined, click: Click = {}): Promise<boolean> {
        const [first] = ranking?.candidates ?? [];
        if (!ranking || !first) {
            return false;
        }
        const items = ranking.candidates.map(candidate => ({ ...this.itemOf(candidate, reasonText(candidate)), candidate }));
        const placeholder = `The definitions of ${first.name}, the likeliest first. ${this.engine.caveat ?? ''}`;
        const chosen = ranking.isClear
            ? items[0]
            : await this.quickInput.showQuickPick(items, { placeholder, matchOnDescription: true });
        await (chosen && this.goTo(chosen.candidate, click));
        return true;
    }

    itemOf(definition: Definition, note?: string): QuickPickItem {
        return {
            label: plainLabel(
                nameOf(definition) +
                    (definition.parameters ? signatureOf({ parameters: definition.parameters }, definition.language ?? '') : '')
            ),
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
        return this.choose(await this.engine.ask('includeTargets', [pathOf(file), include]), click);
    }

    async goToType(file: URI, position: Position, written: string, click: Click): Promise<boolean> {
        return this.choose(await this.engine.ask('typesWritten', [placeIn(file, position), written]), click);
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
