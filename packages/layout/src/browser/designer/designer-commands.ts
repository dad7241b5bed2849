import { EcbCommand, EcbCommandContribution, errorText } from '@ecb/core/lib/browser';
import { PreferenceScope, QuickInputService } from '@theia/core';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { applyEdits, sizesAfterEdits, withSizes } from '../../common/geometry/kept-sizes';
import { Layout } from '../../common/model/layout';
import { savingFault } from '../../common/model/layout-json';
import { activateExactLabel } from '../exact-label';
import { WindowCatalog } from '../frame/window-catalog';
import { LayoutCatalog, OwnLayout, SettingsScope } from '../layouts/layout-catalog';
import { LayoutChoice } from '../layouts/layout-choice';
import { LayoutPicker } from '../layouts/layout-picker';
import { LayoutService } from '../layouts/layout-service';
import { WindowSizes } from '../layouts/window-sizes';
import { DESIGNING_GROUP } from '../menus';
import { CanvasProps } from './layout-canvas';
import { LayoutDrawingDialog, LayoutEditorDialog } from './layout-dialogs';
import { Draft } from './layout-editor';

/** The commands that create, edit, delete and show layouts. */
@injectable()
export class DesignerCommands implements EcbCommandContribution {
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(LayoutChoice) protected readonly choice!: LayoutChoice;
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutPicker) protected readonly picker!: LayoutPicker;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(WindowSizes) protected readonly sizes!: WindowSizes;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    protected get scale(): Pick<CanvasProps, 'page' | 'sideSize'> {
        return { page: { width: window.innerWidth, height: window.innerHeight }, sideSize: this.sizes.sideSize };
    }

    commands(): EcbCommand[] {
        const menu = DESIGNING_GROUP;
        return [
            { id: 'ecb.layout.showDrawing', label: 'Show Layout Drawing...', keys: 'l d', menu, execute: () => this.show() },
            { id: 'ecb.layout.create', label: 'Create Layout...', keys: 'l n', menu, execute: () => this.create() },
            { id: 'ecb.layout.edit', label: 'Edit Layout...', keys: 'l e', menu, execute: () => this.edit() },
            {
                id: 'ecb.layout.delete',
                label: 'Delete Layout...',
                menu,
                isEnabled: () => this.catalog.own.length > 0,
                execute: () => this.delete()
            }
        ];
    }

    protected async show(): Promise<void> {
        const layout = await this.picker.pick('The layout to look at');
        const renderWindow = (id: string): string => this.windows.find(id)?.name ?? `${id} (not installed)`;
        if (layout && (await new LayoutDrawingDialog({ ...this.scale, layout, renderWindow }).open())) {
            await this.choice.choose(layout.name);
        }
    }

    protected create(): Promise<void> {
        return this.design('Create Layout', { name: '', left: { window: this.windows.installed[0].id } });
    }

    protected async edit(): Promise<void> {
        const layout = await this.picker.pick('The layout to edit. A built-in one is copied.');
        const own = this.catalog.own.find(({ name }) => name === layout?.name);
        if (layout && own?.layout) {
            await this.design('Edit Layout', layout, own);
        } else if (layout) {
            await this.design(`Create Layout from ${layout.name}`, layout);
        }
    }

    protected async design(title: string, original: Layout, replaced?: OwnLayout): Promise<void> {
        const check = ({ name, edits }: Draft): string | undefined => {
            const taken = this.catalog.own.map(own => own.name).filter(other => other !== replaced?.name);
            return savingFault({ ...applyEdits(original, edits), name }, taken);
        };
        const save = (draft: Draft): Promise<string | void> => this.save(original, draft, replaced).catch(errorText);
        const props = {
            ...this.scale,
            original: withSizes(original, this.sizes.of(original.name), this.windows.installedIds),
            draft: { name: replaced?.name ?? '', scope: replaced?.scope ?? PreferenceScope.User, edits: [] } satisfies Draft,
            windows: this.windows.installed,
            hasWorkspace: this.workspace.opened
        };
        await new LayoutEditorDialog(title, props, check, save).open();
    }

    /** Saves a draft. The layout that it replaces is removed last, so that a failure loses nothing. */
    protected async save(original: Layout, { name, scope, edits }: Draft, replaced: OwnLayout | undefined): Promise<void> {
        const { installedIds } = this.windows;
        const below = this.sizes.storedOf(original.name);
        const stored = sizesAfterEdits(original, edits, { sizes: below }, installedIds);
        const dragged = sizesAfterEdits(original, edits, { sizes: this.sizes.draggedOf(original.name), below }, installedIds);
        await this.catalog.save({ ...applyEdits(original, edits), name }, scope);
        await this.sizes.replaceStored(name, stored);
        await this.choice.choose(name);
        if (replaced && (replaced.name !== name || replaced.scope !== scope)) {
            await this.remove(replaced.name, replaced.scope);
        }
        // Each step above can change the definition, which drops the dragged sizes of the changed panes.
        this.sizes.setDragged(name, dragged);
        await this.layouts.applySizes();
    }

    protected async delete(): Promise<void> {
        const items = this.catalog.own.map(own => ({
            own,
            label: own.name,
            description: `${own.scope === PreferenceScope.User ? 'user' : 'workspace'} settings${own.fault ? ', malformed' : ''}`
        }));
        const options = { placeholder: 'The layout to delete', onDidChangeValue: activateExactLabel };
        const picked = await this.quickInput.showQuickPick(items, options);
        const msg = `Delete "${picked?.label}" from the ${picked?.description}?`;
        if (picked && (await new ConfirmDialog({ title: 'Delete Layout', msg, ok: 'Delete' }).open())) {
            const { name, scope } = picked.own;
            if (name === this.choice.name) {
                await this.choice.choose(this.catalog.defaultName);
            }
            await this.remove(name, scope);
        }
    }

    /** Removes a layout. Sizes are stored by the layout's name, so they are kept if another layout has the same name. */
    protected async remove(name: string, scope: SettingsScope): Promise<void> {
        await this.catalog.remove(name, scope);
        if (!this.catalog.find(name)) {
            this.sizes.setDragged(name, {});
            await this.sizes.forgetStored(name);
        }
    }
}
