import { ChangeAction, takesState } from '@ecb/engine/lib/vc/model/vc-actions';
import { holdsChanges } from '@ecb/engine/lib/vc/model/vc-operation';
import { hasBase } from '@ecb/engine/lib/vc/model/vc-state';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { isDirectory, renamedWith, stateOf, Target, targetAt } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { ListedFile } from './files-dialog';

export interface Item extends Target, ListedFile {
    /** Its editor's text, if that is unsaved. */
    unsaved?: MonacoEditorModel;
}

/** Works out the files that an action takes. */
@injectable()
export class ActionItems {
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    /** Those at or below the targets, with the other halves of renames. A step of an operation is committed from the root. */
    of(action: ChangeAction, targets: readonly Target[]): Item[] {
        const unsaved = new Map(
            this.workspace.textDocuments.filter(({ dirty }) => dirty).map(document => [document.uri, document])
        );
        const unsavedTargets = [...unsaved.keys()].flatMap(uri => this.copies.peekTarget(new URI(uri)) ?? []);
        const files = targets
            .filter(({ place }) => place.copy.info.actions.includes(action))
            .map(target =>
                action === 'commit' && holdsChanges(target.place.copy.status?.operation) ? targetAt(target.place, '') : target
            )
            .flatMap(target => atOrBelow(target, unsavedTargets))
            .flatMap(file => [file, renamedWith(file) ?? file]);
        return [...new Map(files.map(file => [file.uri.toString(), file]))]
            .map(([address, file]) => itemOf(file, unsaved.get(address)))
            .filter(item => takes(action, item))
            .sort((left, right) => (left.path < right.path ? -1 : 1));
    }
}

function atOrBelow(target: Target, unsaved: readonly Target[]): Target[] {
    const { place, path } = target;
    if (!isDirectory(target) || (path && stateOf(target) === 'unknown')) {
        return [target];
    }
    return [
        ...(path && !['up-to-date', 'needs-patch'].includes(stateOf(target) ?? '') ? [target] : []),
        ...(place.copy.states?.changesBelow(path).map(change => targetAt(place, change.path)) ?? []),
        ...unsaved.filter(other => other.place.copy === place.copy && other.path.startsWith(path))
    ];
}

function itemOf(file: Target, unsaved: MonacoEditorModel | undefined): Item {
    const state = stateOf(file);
    const remark = [!(unsaved && state === 'up-to-date') && state, renamedWith(file) && 'renamed', unsaved && 'unsaved']
        .filter(Boolean)
        .join(', ');
    return { ...file, name: file.path, unsaved, remark };
}

/** For Commit and Revert, unsaved text counts as a change. */
function takes(action: ChangeAction, item: Item): boolean {
    const state = stateOf(item);
    const { info, status } = item.place.copy;
    if (action === 'revert') {
        // No system's revert moves a submodule.
        return (
            !status?.nested.includes(item.path) && (takesState(action, state) || (item.unsaved !== undefined && hasBase(state)))
        );
    }
    if (action === 'commit') {
        // RCS and SCCS commit only what is locked, and cannot record a removal.
        return info.perDirectory
            ? takesState(action, state) && state !== 'removed'
            : takesState(action, state) || (item.unsaved !== undefined && state === 'up-to-date');
    }
    return takesState(action, state);
}
