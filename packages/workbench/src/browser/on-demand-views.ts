import { injectable } from '@theia/core/shared/inversify';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';

/** Directories and Sources do its job. It stays in the View menu, since plugins add their views to it. */
@injectable()
export class OnDemandExplorer extends FileNavigatorContribution {
    override async initializeLayout(): Promise<void> {}
}

/** Methods does its job. */
@injectable()
export class OnDemandOutline extends OutlineViewContribution {
    override async initializeLayout(): Promise<void> {}
}
