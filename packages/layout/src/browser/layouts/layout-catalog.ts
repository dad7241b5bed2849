import { LayoutContribution, SettingsFiles } from '@ecb/core/lib/browser';
import { ContributionProvider, Emitter, Event, PreferenceSchemaService, PreferenceScope, PreferenceService } from '@theia/core';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { CUSTOM_LAYOUTS, LAYOUT_NAME, layoutChoices } from '../../common/layout-preferences';
import { BUILT_IN_LAYOUTS } from '../../common/model/built-in-layouts';
import { AUTOMATIC, layoutForWidth } from '../../common/model/chosen-layout';
import { Layout, sidesOf, windowsOf } from '../../common/model/layout';
import { isRecord, readLayout, ReadLayout, writeLayout } from '../../common/model/layout-json';
import { TITLED_LAYOUTS } from '../../common/model/layout-titles';
import { WindowCatalog } from '../frame/window-catalog';

export type SettingsScope = PreferenceScope.User | PreferenceScope.Workspace;
export type OwnLayout = ReadLayout & { scope: SettingsScope };

/** A layout of a later scope replaces an earlier one of the same name. Theia would merge the two definitions into nonsense. */
const SCOPES: SettingsScope[] = [PreferenceScope.User, PreferenceScope.Workspace];
const NOT_BY_NAME = `${CUSTOM_LAYOUTS} must be an object that holds layouts by name`;

/** The built-in layouts, those of extensions and of the site, and those in the settings. */
@injectable()
export class LayoutCatalog {
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(PreferenceSchemaService) protected readonly schemas!: PreferenceSchemaService;
    @inject(SettingsFiles) protected readonly files!: SettingsFiles;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(ContributionProvider)
    @named(LayoutContribution)
    protected readonly contributions!: ContributionProvider<LayoutContribution>;

    protected readonly onDidChangeEmitter = new Emitter<string[]>();
    /** Fires with the names of the layouts that were added, changed or removed. */
    readonly onDidChange: Event<string[]> = this.onDidChangeEmitter.event;

    protected ownByName = new Map<string, OwnLayout>();
    /** The layouts of extensions and of the site. The user can copy and replace them, but not change them. */
    protected provided: ReadLayout[] = [];

    get own(): OwnLayout[] {
        return [...this.ownByName.values()];
    }

    /** All layouts that can be drawn, with the user's own first. */
    get layouts(): Layout[] {
        const provided = this.provided.filter(({ name }) => !this.ownByName.has(name));
        return [...[...this.own, ...provided].flatMap(({ layout }) => layout ?? []), ...BUILT_IN_LAYOUTS];
    }

    /** The value that `ecb.layout.name` has unless a user or a workspace sets it. A site may name its own layout here. */
    get defaultName(): string {
        const name = this.preferences.inspect(LAYOUT_NAME)?.defaultValue;
        return typeof name === 'string' && this.find(name) ? name : AUTOMATIC;
    }

    /** The layout that is drawn in place of one that is missing or malformed. */
    get fallback(): Layout {
        return this.find(this.resolve(this.defaultName))!;
    }

    /** What is wrong in the settings, as sentences. */
    get faults(): string[] {
        const misshapen = SCOPES.some(scope => !isRecord(this.valueIn(scope)));
        return [
            ...(misshapen ? [`The setting ${NOT_BY_NAME}.`] : []),
            ...[...this.own, ...this.provided].flatMap(each => describeFault(each) ?? [])
        ];
    }

    /** Call this once the preferences are ready. */
    start(): void {
        const ofSite = this.preferences.inspect(CUSTOM_LAYOUTS)?.defaultValue;
        const definitions = new Map<string, unknown>([
            ...this.contributions.getContributions().map(({ name, definition }) => [name, definition] as const),
            ...Object.entries(isRecord(ofSite) ? ofSite : {})
        ]);
        this.provided = [...definitions].map(([name, definition]) => readLayout(name, definition));
        this.preferences.onPreferencesChanged(changes => CUSTOM_LAYOUTS in changes && this.read());
        this.read();
    }

    find(name: string): Layout | undefined {
        return this.layouts.find(layout => layout.name === name);
    }

    /** The name of the layout that a value of `ecb.layout.name` stands for at the page's present width. */
    resolve(name: string): string {
        return name === AUTOMATIC && !this.find(name) ? layoutForWidth(window.innerWidth) : name;
    }

    /** Names the installed windows of a layout, side by side. */
    describeWindows(layout: Layout, names = this.windows.names): string {
        const sides = sidesOf(layout).map(side => windowsOf(layout[side]!).flatMap(id => names.get(id) ?? []));
        return sides.flatMap(windows => windows.join(', ') || []).join('  |  ') || 'No windows';
    }

    /** A sentence that says why `find` has no layout of this name. */
    whyMissing(name: string): string {
        const { syntaxError } = this.files;
        if (syntaxError) {
            return `The layout "${name}" is not among the settings that can be read. ${syntaxError}`;
        }
        return describeFault(this.ownByName.get(name)) ?? `There is no layout "${name}".`;
    }

    async save(layout: Layout, scope: SettingsScope): Promise<void> {
        await this.write(scope, { ...this.layoutsIn(scope), [layout.name]: writeLayout(layout) });
    }

    async remove(name: string, scope: SettingsScope): Promise<void> {
        const others = Object.entries(this.layoutsIn(scope)).filter(([other]) => other !== name);
        await this.write(scope, others.length > 0 ? Object.fromEntries(others) : undefined);
    }

    protected async write(scope: SettingsScope, layouts: object | undefined): Promise<void> {
        await this.preferences.set(CUSTOM_LAYOUTS, layouts, scope);
        this.read();
    }

    protected layoutsIn(scope: SettingsScope): Record<string, unknown> {
        const value = this.valueIn(scope);
        if (!isRecord(value)) {
            throw new Error(`the setting ${NOT_BY_NAME}`);
        }
        return value;
    }

    protected valueIn(scope: SettingsScope): unknown {
        return this.preferences.inspectInScope(CUSTOM_LAYOUTS, scope) ?? {};
    }

    protected read(): void {
        const before = this.ownByName;
        const own = SCOPES.flatMap(scope => {
            const value = this.valueIn(scope);
            return Object.entries(isRecord(value) ? value : {}).map(([name, json]) => ({ ...readLayout(name, json), scope }));
        });
        this.ownByName = new Map(own.map(entry => [entry.name, entry]));
        const changed = [...new Set([...before.keys(), ...this.ownByName.keys()])].filter(
            name => JSON.stringify(before.get(name)) !== JSON.stringify(this.ownByName.get(name))
        );
        this.offerInSetting();
        this.onDidChangeEmitter.fire(changed);
    }

    protected offerInSetting(): void {
        const { names } = this.windows;
        const others = this.layouts.map(({ name }) => name).filter(name => !TITLED_LAYOUTS.includes(name));
        const choices = layoutChoices([...others, ...TITLED_LAYOUTS], name => this.describeWindows(this.find(name)!, names));
        const property = this.schemas.getSchemaProperty(LAYOUT_NAME);
        if (JSON.stringify({ ...property, ...choices }) !== JSON.stringify(property)) {
            this.schemas.updateSchemaProperty(LAYOUT_NAME, { ...property, ...choices });
        }
    }
}

function describeFault(read: OwnLayout | ReadLayout | undefined): string | undefined {
    const settings = read && 'scope' in read && (read.scope === PreferenceScope.User ? 'user' : 'workspace');
    const where = settings ? `in the ${settings} settings` : 'of an extension or of the site';
    return read?.fault && `The layout "${read.name}" ${where} is malformed: ${read.fault}.`;
}
