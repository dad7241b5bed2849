import { languageById } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Definition } from '../../model/definition';
import { segmentsOf } from '../../model/module-names';
import { SurveyedFile } from '../../model/overview';
import { dotted } from '../../model/tag-definitions';
import { Catalog } from '../../resolve/catalog';
import { LOOKS_LIKE_PATH } from '../../resolve/common-words';
import { conventionsOf } from '../../resolve/families';
import { Link } from '../../store/entry';
import { isStandIn } from '../files/path-roles';
import { TreeFiles } from '../files/tree-files';
import { folderOf, isWithin, joined, upwardsFrom } from '../files/tree-paths';
import { packagesOf } from '../manifests/packages';

/** The folders in which a language without a rule of its own looks for modules. */
const LIBRARY_FOLDER = /(?:^|\/)(?:lib|lua)\/(.*)$/;

/** Finds the files that imports mean, in the languages without headers. */
export class ModuleTargets {
    private readonly qualified = new Map<string, SurveyedFile[]>();
    private readonly inProjects = new Map<string, SurveyedFile[]>();
    private readonly projects = new Map<string, string>();
    private readonly otherFiles: Set<string>;

    constructor(
        private readonly tree: TreeFiles,
        private readonly catalog: Catalog
    ) {
        this.otherFiles = new Set(tree.others);
    }

    /** The one file that is meant, the files of a package or namespace, or all among which only a build could choose. */
    async of(from: SurveyedFile, module: string): Promise<readonly SurveyedFile[]> {
        const { family, importsQualifiedNames, platformNamespaces } = conventionsOf(from.language);
        if (
            platformNamespaces?.test(module) &&
            !platformNamespaces.test(this.tree.derived(packagesOf).ownerOf(from)?.name ?? '')
        ) {
            return [];
        }
        const isByName = importsQualifiedNames && !LOOKS_LIKE_PATH.test(module);
        const key = `${family} ${module}`;
        if (isByName && !this.qualified.has(key)) {
            this.qualified.set(key, await this.defining(family, dotted(module).replace(/\.(?:[*_]|\{.*)$/s, '')));
        }
        const files = isByName ? this.qualified.get(key)! : this.byPathOnce(from, module);
        return from.role === 'source' && !module.startsWith('.') ? files.filter(({ role }) => !isStandIn(role)) : files;
    }

    /** A name that is not relative means the same in a whole folder, or in a whole project where a file configures the search. */
    private byPathOnce(from: SurveyedFile, module: string): SurveyedFile[] {
        const { family, hasInlineModules, importsByDirectory, projectFiles = [] } = conventionsOf(from.language);
        if (hasInlineModules || module.startsWith('.')) {
            return this.byPath(from, module);
        }
        const folder = folderOf(from.path);
        const isProject = (each: string): boolean => projectFiles.some(name => this.otherFiles.has(joined(each, name)));
        const project = remembered(
            this.projects,
            `${family} ${folder}`,
            () => (importsByDirectory ? upwardsFrom(folder).find(isProject) : undefined) ?? folder
        );
        return remembered(this.inProjects, `${family} ${project}\n${module}`, () => this.byPath(from, module));
    }

    private byPath(from: SurveyedFile, module: string): SurveyedFile[] {
        const importer = { path: this.tree.absolute(from.path), language: languageById(from.language) };
        const { findModule, importTarget, importsMembers } = conventionsOf(from.language);
        const find = (name: string): SurveyedFile[] =>
            this.catalog.modules[importTarget ? 'filesOf' : 'likeliestOf'](importer, name).flatMap(
                file => this.tree.atAbsolute(file) ?? []
            );
        const files = find(module);
        if (findModule) {
            const outer = module.replace(/(?<!^|\.)\.[^.]+$|(?<=^\.+)[^.]+$/, '');
            return files.length === 0 && importsMembers && outer !== module ? find(outer) : files;
        }
        const { length } = segmentsOf(module, importer.language);
        // `require 'json'` means `lib/json.rb` or a library, and never `lib/shop/json.rb`.
        const isReached = ({ path }: SurveyedFile): boolean => {
            const rest = LIBRARY_FOLDER.exec(path)?.[1].replace(/\/init\.\w+$/, '');
            return rest === undefined || rest.split('/').length <= length;
        };
        const isRelative = module.startsWith('.');
        const top = isRelative && !module.startsWith('..') ? folderOf(from.path) : '';
        return files.filter(file => (isRelative ? isWithin(file.path, top) : isReached(file)));
    }

    /** The files that define a name such as `shop.Cart`, or that declare a namespace of that name. */
    private async defining(family: string, name: string): Promise<SurveyedFile[]> {
        const named = async (key: string, test: (definition: Definition) => boolean): Promise<SurveyedFile[]> => {
            const found = (await this.catalog.entriesOfFamily(Link.Name, key, family)).filter(test);
            return [...new Set(found.flatMap(({ path }) => this.tree.atAbsolute(path) ?? []))];
        };
        const at = name.lastIndexOf('.');
        const [scope, last] = [name.slice(0, Math.max(at, 0)), name.slice(at + 1)];
        const asDefinition = await named(last, each => (each.scope ?? '') === scope);
        return asDefinition.length > 0 || !scope ? asDefinition : named(name, each => each.kind === 'module');
    }
}
