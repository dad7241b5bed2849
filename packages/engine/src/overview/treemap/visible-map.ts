import type { Role } from '@ecb/index';
import type { Tag } from '@ecb/tags';
import { counted } from '@ecb/index/lib/support/wording';
import { FileHits, MapNode, MapRequest, MapStep, Treemap } from '../../model/treemap';
import type { FileHistory } from '../history';
import { SizedDefinition, sizedDefinitions } from './definition-sizes';
import { LevelOfDetail } from './level-of-detail';
import { entriesTo, forEachFile, SizeEntry } from './size-tree';

/** A hurried request starts to read no further file after this time. */
const HURRIED_MS = 120;

/** What the map knows of a file beyond its size. */
export interface FileFacts {
    tagsOf(file: SizeEntry): Promise<readonly Tag[]>;
    historyOf?(file: SizeEntry): FileHistory | undefined;
}

type Visible = Pick<Treemap, 'trail' | 'isFound' | 'root' | 'isRough'>;

/** Works out the nodes that can be seen at one place, so that the page gets a few thousand of them however large the tree is. */
export class VisibleMap {
    private readonly hits: Map<string, FileHits>;
    private detail = new LevelOfDetail(0, 0);
    /** The files whose tiles have room for definitions. */
    private readonly roomyFiles: [SizeEntry, MapNode][] = [];

    constructor(
        private readonly request: MapRequest,
        private readonly facts: FileFacts
    ) {
        this.hits = new Map(request.hits);
    }

    async below(top: SizeEntry): Promise<Visible> {
        const { entries, isFound } = entriesTo(top, this.request.place.path);
        const trail = entries.map(({ name, path }) => ({ name, place: { path } }));
        const entry = entries.at(-1)!;
        if (entry.file) {
            return this.inFile(entry, trail);
        }
        const skip = isFound ? this.skipAmong(entry.children, trail) : 0;
        const shown = entry.children.slice(skip);
        const root = this.summaryOf(shown, skip > 0 ? 'rest' : 'directory', trail.at(-1)!.name);
        this.detail = new LevelOfDetail(this.request.area, root.lines);
        root.children = this.entryNodes(shown, skip, true);
        return { trail, isFound, root, isRough: !(await this.addDefinitions()) };
    }

    private async inFile(file: SizeEntry, trail: MapStep[]): Promise<Visible> {
        const { tags = [] } = this.request.place;
        let root = this.summaryOf([file], 'file', file.name);
        let definitions = sizedDefinitions(await this.facts.tagsOf(file));
        let depth = 0;
        for (const id of tags) {
            const definition = definitions.find(({ tag, children }) => tag.id === id && children.length > 0);
            if (!definition) {
                break;
            }
            trail.push({ name: definition.name, place: { path: file.path, tags: tags.slice(0, ++depth) } });
            [root, definitions] = [this.definitionNode([definition], file, root), definition.children];
        }
        const isFound = depth === tags.length;
        const skip = isFound ? this.skipAmong(definitions, trail) : 0;
        const shown = definitions.slice(skip);
        root = skip > 0 ? { ...this.definitionNode(shown, file, root), name: trail.at(-1)!.name } : root;
        this.detail = new LevelOfDetail(this.request.area, linesIn(shown));
        root.children = this.definitionNodes(shown, file, root, skip, true);
        return { trail, isFound, root, isRough: false };
    }

    /** How many of the largest entries the request leaves out. If it leaves out any, the trail gets a step for the others. */
    private skipAmong(entries: readonly unknown[], trail: MapStep[]): number {
        const { skip = 0 } = this.request.place;
        if (!(skip > 0 && skip < entries.length)) {
            return 0;
        }
        trail.push({ name: restName(entries.length - skip), place: { ...trail.at(-1)!.place, skip } });
        return skip;
    }

    private entryNodes(entries: readonly SizeEntry[], skip: number, isTop: boolean): MapNode[] | undefined {
        const single = (entry: SizeEntry): MapNode => {
            const node = this.summaryOf([entry], entry.file ? 'file' : 'directory', entry.name);
            if (isTop && !entry.file) {
                node.path = entry.path;
            }
            if (!entry.file && this.detail.showsEntriesOf(entry.lines)) {
                node.children = this.entryNodes(entry.children, 0, false);
            } else if (entry.file && this.detail.showsDefinitionsOf(entry.lines)) {
                this.roomyFiles.push([entry, node]);
            }
            return node;
        };
        return this.detail.nodesOf(entries, { skip, isTop }, single, rest => this.summaryOf(rest, 'rest', restName(rest.length)));
    }

    /** Returns whether there was time for all files. */
    private async addDefinitions(): Promise<boolean> {
        const deadline = this.request.isHurried ? performance.now() + HURRIED_MS : Infinity;
        for (const [file, node] of this.roomyFiles.sort(([left], [right]) => right.lines - left.lines)) {
            if (performance.now() > deadline) {
                return false;
            }
            node.children = this.definitionNodes(sizedDefinitions(await this.facts.tagsOf(file)), file, node, 0, false);
        }
        return true;
    }

    private definitionNodes(
        definitions: readonly SizedDefinition[],
        file: SizeEntry,
        parent: MapNode,
        skip: number,
        isTop: boolean
    ): MapNode[] | undefined {
        const single = (definition: SizedDefinition): MapNode => {
            const node = this.definitionNode([definition], file, parent);
            if (this.detail.showsEntriesOf(definition.lines)) {
                node.children = this.definitionNodes(definition.children, file, node, 0, false);
            }
            return node;
        };
        return this.detail.nodesOf(definitions, { skip, isTop }, single, rest => this.definitionNode(rest, file, parent));
    }

    /** The node of one definition, or the rest that stands for several. It has the language and the history of its file. */
    private definitionNode(definitions: readonly SizedDefinition[], file: SizeEntry, parent: MapNode): MapNode {
        const { language, role, lastCommit, commits } = parent;
        const [{ name, tag, children }] = definitions;
        const own: Pick<MapNode, 'kind' | 'name' | 'tag' | 'isLeaf'> =
            definitions.length > 1
                ? { kind: 'rest', name: restName(definitions.length) }
                : { kind: 'definition', name, tag, isLeaf: children.length === 0 };
        const node = { ...own, lines: linesIn(definitions), language, role, lastCommit, commits };
        const hits = this.hits.get(file.path);
        return hits ? withHits(node, ...hitsWithin(definitions, hits)) : node;
    }

    private summaryOf(entries: readonly SizeEntry[], kind: MapNode['kind'], name: string): MapNode {
        const [languages, roles] = [new Map<string, number>(), new Map<Role, number>()];
        let [files, lines, certain, possible] = [0, 0, 0, 0];
        let history: FileHistory | undefined;
        forEachFile(entries, (entry, file) => {
            files++;
            lines += file.lines;
            languages.set(file.language, (languages.get(file.language) ?? 0) + file.lines);
            roles.set(file.role, (roles.get(file.role) ?? 0) + file.lines);
            const hits = this.hits.size > 0 ? this.hits.get(entry.path) : undefined;
            certain += hits?.certain.length ?? 0;
            possible += hits?.possible.length ?? 0;
            history = busiestOf(history, this.facts.historyOf?.(entry));
        });
        const role = largestOf(roles);
        const node: MapNode = {
            kind,
            name,
            lines,
            language: largestOf(languages),
            ...(kind !== 'file' && { files }),
            ...(role !== 'source' && { role }),
            ...(history && { lastCommit: history.lastCommit, commits: history.commitsInYear })
        };
        return withHits(node, certain, possible);
    }
}

function restName(count: number): string {
    return counted(count, 'smaller one');
}

function linesIn(definitions: readonly SizedDefinition[]): number {
    return definitions.reduce((sum, { lines }) => sum + lines, 0);
}

function withHits(node: MapNode, certain: number, possible: number): MapNode {
    return certain + possible > 0 ? { ...node, hits: certain + possible, possibleHits: possible } : node;
}

function hitsWithin(definitions: readonly SizedDefinition[], { certain, possible }: FileHits): [number, number] {
    const covered = new Set<number>();
    for (const { tag, lines } of definitions) {
        for (let line = tag.firstLine; line < tag.firstLine + lines; line++) {
            covered.add(line);
        }
    }
    const count = (hits: number[]): number => hits.filter(line => covered.has(line)).length;
    return [count(certain), count(possible)];
}

/** Commits are not added up, because one commit that changes many files would count many times. */
function busiestOf(left: FileHistory | undefined, right: FileHistory | undefined): FileHistory | undefined {
    return left && right
        ? {
              lastCommit: Math.max(left.lastCommit, right.lastCommit),
              commitsInYear: Math.max(left.commitsInYear, right.commitsInYear)
          }
        : (left ?? right);
}

function largestOf<Key>(sizes: Map<Key, number>): Key {
    return [...sizes].reduce((largest, each) => (each[1] > largest[1] ? each : largest))[0];
}
