import { Badge, Click, decoratedBelow, Decoration, FileStates } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { badgeOf } from '../../common/copy-badge';
import { Place } from '../../common/tracked-copy';
import { mostPressing, VcState } from '../../common/vc-protocol';
import { RECOMPUTE_DIRECTORY, SHOW_CHANGES } from '../actions/vc-menus';
import { RevisionDiffs } from '../base/revision-diffs';
import { decorationOf } from '../vc-colours';
import { CopyPlaces } from './copy-places';
import { StatusTriggers } from './status-triggers';
import { WorkingCopies } from './working-copies';

@injectable()
export class VcFileStates implements FileStates {
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(CopyPlaces) protected readonly places!: CopyPlaces;
    @inject(StatusTriggers) protected readonly triggers!: StatusTriggers;
    @inject(RevisionDiffs) protected readonly diffs!: RevisionDiffs;

    get onDidChange(): Event<unknown> {
        return this.copies.onDidChange;
    }

    ofFile(directory: URI, name: string): Decoration | undefined {
        const place = this.copies.peek(directory);
        const state = place?.copy.states?.stateOf(place.prefix + name);
        return state && decorationOf(state);
    }

    ofDirectory(directory: URI): Decoration | undefined {
        const place = this.copies.peek(directory);
        const path = place?.prefix.slice(0, -1) ?? '';
        const own = path ? place?.copy.states?.stateOf(path) : place && this.asSubmodule(directory);
        if (own && own !== 'up-to-date') {
            return decorationOf(own);
        }
        const below = mostPressing([place?.copy.states?.stateBelow(path), ...this.nestedChanges(directory, place)]);
        return below && decoratedBelow(decorationOf(below));
    }

    badgeOf(directory: URI): Badge | undefined {
        const copy = this.copies.peek(directory)?.copy;
        const badge = copy && badgeOf(copy);
        return badge && { ...badge, command: copy.problem ? RECOMPUTE_DIRECTORY : SHOW_CHANGES, argument: directory };
    }

    changedIn(directory: URI): string[] {
        const { copy, prefix = '' } = this.copies.peek(directory) ?? {};
        const names = copy?.states?.changesBelow(prefix).map(({ path }) => path.slice(prefix.length)) ?? [];
        return names.filter(name => name && !name.includes('/'));
    }

    async openMissing(file: URI, click: Click): Promise<void> {
        const target = await this.copies.target(file);
        if (target) {
            await this.diffs.againstBase(target, click);
        }
    }

    recompute(directory?: URI): void {
        void this.copies.recompute(directory);
    }

    didChange(uris: readonly URI[]): void {
        this.triggers.didChange(uris);
    }

    /**
     * The state that a nested repository has in the working copy around it. If that copy does not track it, it is unknown or
     * ignored there, which is not worth showing.
     */
    protected asSubmodule(root: URI): VcState | undefined {
        const outer = this.places.around(root);
        const state = outer?.place.copy.states?.stateOf(outer.path);
        return state === 'unknown' || state === 'ignored' ? undefined : state;
    }

    protected nestedChanges(directory: URI, place: Place | undefined): (VcState | undefined)[] {
        const top = `${(place?.prefix ? place.copy.root.resolve(place.prefix.slice(0, -1)) : (place?.copy.root ?? directory)).toString()}/`;
        return this.copies.all.filter(({ root }) => root.toString().startsWith(top)).map(({ states }) => states?.stateBelow(''));
    }
}
