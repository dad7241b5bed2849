import { decodeImports, StoredImport } from '../../model/file-facts';
import { decodeInclude } from '../../model/includes';
import { SurveyedFile } from '../../model/overview';
import { Catalog } from '../../resolve/catalog';
import { conventionsOf } from '../../resolve/families';
import { TreeFiles } from '../files/tree-files';
import { HeaderTargets } from './header-targets';
import { ModuleTargets } from './module-targets';

/** An import or include that leads into the tree. */
export interface TreeImport {
    /** It is the name for an include, whose position the index does not keep with its file. The members of a group share one object. */
    written: StoredImport | string;
    /** One file, the files of a package, or those among which only a build could choose. */
    targets: readonly SurveyedFile[];
}

/** Which file of a tree imports which. A file's imports are resolved when they are first asked for. */
export class ImportGraph {
    private readonly stored: Map<string, string>;
    private readonly resolved = new Map<SurveyedFile, TreeImport[]>();
    private readonly modules: ModuleTargets;
    private headers: HeaderTargets | undefined;

    constructor(
        private readonly tree: TreeFiles,
        catalog: Catalog
    ) {
        this.stored = tree.reader?.importsOfAllFiles() ?? new Map<string, string>();
        this.modules = new ModuleTargets(tree, catalog);
    }

    async importsOf(file: SurveyedFile): Promise<TreeImport[]> {
        const text = this.stored.get(file.path);
        if (text && !this.resolved.has(file)) {
            const all = conventionsOf(file.language).hasHeaders ? this.includes(file, text) : await this.imports(file, text);
            this.resolved.set(
                file,
                all.filter(({ targets }) => targets.length > 0)
            );
        }
        return this.resolved.get(file) ?? [];
    }

    private includes(file: SurveyedFile, text: string): TreeImport[] {
        const headers = (this.headers ??= new HeaderTargets(this.tree));
        return text
            .split('\n')
            .map(decodeInclude)
            .map(include => ({ written: include.name, targets: headers.of(file, include) }));
    }

    private async imports(file: SurveyedFile, text: string): Promise<TreeImport[]> {
        const imports: TreeImport[] = [];
        for (const written of decodeImports(text)) {
            for (const module of written.paths) {
                imports.push({ written, targets: await this.modules.of(file, module) });
            }
        }
        return imports;
    }
}

const graphs = new WeakMap<TreeFiles, ImportGraph>();

export function importGraphOf(tree: TreeFiles, catalog: Catalog): ImportGraph {
    return graphs.get(tree) ?? graphs.set(tree, new ImportGraph(tree, catalog)).get(tree)!;
}
