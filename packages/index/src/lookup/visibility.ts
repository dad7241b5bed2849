import * as path from 'node:path';
import { Definition, Reason } from '../definition';
import { dotted, isPackageLine } from '../tag-definitions';
import { Catalog } from './catalog';
import { Modules } from './modules';
import { SourceUnit } from './source-unit';

/** How many headers deep C's includes are followed. Each level in a kernel has several times the files of the last. */
const MAX_INCLUDE_DEPTH = 3;
const USING_NAMESPACE = /\busing\s+namespace\s+([\w:]+)/g;

/** What one file can see of others, short of a named import: its includes, its package and the namespaces that it uses. */
export class Visibility {
    /** By the last name of the include. Few of them are ever looked for. */
    private readonly includes = new Map<string, { from: string; name: string }[]>();
    private readonly followed = new Set<string>();
    private frontier: { from: string; name: string }[];
    private depth = 1;

    constructor(
        private readonly unit: SourceUnit,
        private readonly catalog: Catalog,
        private readonly modules: Modules
    ) {
        this.frontier = unit.includes.map(({ name }) => ({ from: unit.path, name }));
        this.frontier.forEach(include => this.add(include));
    }

    /** Says for each of some definitions how it is seen from an offset. */
    async reasonsFor(definitions: readonly Definition[], offset: number): Promise<(definition: Definition) => Reason> {
        const { unit } = this;
        const { family, sharesDirectory } = unit.conventions;
        const scopes = this.scopesAt(offset);
        const isIncluded = await this.includeTest(definitions);
        const folder = path.dirname(unit.path);
        const isInScope = ({ scope, reach }: Definition): boolean =>
            scope === undefined || reach === 'member' || scopes.has(scope);
        // In C, what a header declares is defined in a file that nothing includes.
        const declared = new Set(definitions.filter(each => each.prototype && isIncluded(each.path)).map(({ scope }) => scope));
        return definition => {
            const { scope, reach } = definition;
            if (definition.path === unit.path) {
                return 'file';
            }
            const isNear = definition.path.startsWith(folder) && path.dirname(definition.path) === folder;
            const isSeen =
                family === 'c'
                    ? (isIncluded(definition.path) || (!reach && declared.has(scope))) &&
                      (isInScope(definition) || definition.specifier === 'enumerator')
                    : isIncluded(definition.path) || (sharesDirectory && isNear) || (family !== 'go' && scopes.has(scope ?? ''));
            return isSeen ? 'import' : isNear ? 'directory' : 'name';
        };
    }

    private async includeTest(definitions: readonly Definition[]): Promise<(file: string) => boolean> {
        const { unit } = this;
        if (unit.conventions.family !== 'c') {
            const files = new Set(unit.includes.flatMap(({ name }) => this.modules.filesOf(unit, name).slice(0, 1)));
            return file => files.has(file);
        }
        const isIncluded = (file: string): boolean =>
            file === unit.path ||
            (this.includes.get(path.basename(file).toLowerCase())?.some(include => this.fileOf(include) === file) ?? false);
        while (this.depth < MAX_INCLUDE_DEPTH && definitions.length > 1 && !definitions.some(each => isIncluded(each.path))) {
            await this.deepen();
        }
        return isIncluded;
    }

    private async deepen(): Promise<void> {
        const files = this.frontier.flatMap(include => this.fileOf(include) ?? []);
        this.frontier = [];
        this.depth++;
        for (const from of files) {
            const names = this.followed.has(from) ? [] : await this.catalog.includesOf(from);
            this.followed.add(from);
            this.frontier.push(...names.map(name => ({ from, name })));
        }
        this.frontier.forEach(include => this.add(include));
    }

    private add(include: { from: string; name: string }): void {
        const name = include.name.replace(/^.*[\\/]/, '').toLowerCase();
        this.includes.set(name, [...(this.includes.get(name) ?? []), include]);
    }

    private fileOf({ from, name }: { from: string; name: string }): string | undefined {
        return this.modules.filesOf({ path: from, language: this.unit.language }, name)[0];
    }

    /** The namespaces around an offset, and those that the file names. */
    private scopesAt(offset: number): Set<string> {
        const { unit } = this;
        const around = [...unit.tags.filter(isPackageLine), ...unit.tagsAround(offset)];
        const own = around.flatMap(tag => [tag.owner, tag.kind === 'module' ? tag.name : undefined]).filter(Boolean);
        const names = dotted(own.join('.')).split('.').filter(Boolean);
        const used =
            unit.conventions.family === 'c'
                ? Array.from(unit.language?.id === 'c' ? [] : unit.source.text.matchAll(USING_NAMESPACE), match => match[1])
                : unit.includes.flatMap(({ name }) => [name, name.replace(/[.\\][^.\\]*$/, '')]);
        return new Set([...names.map((_, index) => names.slice(0, index + 1).join('.')), ...used.map(dotted)]);
    }
}
