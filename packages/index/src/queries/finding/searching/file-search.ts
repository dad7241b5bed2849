import { candidateLanguages } from '@ecb/tags';
import { homedir } from 'node:os';
import * as path from 'node:path';
import { Finding, FindOptions } from '../../../model/finding';
import { statOfFile } from '../../../store/file-stamp';
import { EXACT, Term } from '../matching/name-match';
import { Match, matchPattern, stemOf } from '../matching/pattern-match';
import { Pattern, Query } from '../matching/query';
import { POINTS_OF_FILE, POINTS_OF_OTHER_FILE, RankedFile, Standpoint } from '../matching/ranking';
import { BestResults } from './best-results';
import { FileList } from './file-lists';
import { ShownPaths } from './shown-paths';

/** A file that the text spells out comes before all that merely match. */
const SPELLED_OUT = 2 * EXACT;
/** Among the files that are named like a pasted path, each further folder that they share with its end counts more than nearness. */
const PER_SHARED_FOLDER = 25;

/** One search for files by their names and paths. */
export class FileSearch {
    readonly best: BestResults<Finding & { name: string }>;

    constructor(
        private readonly query: Query & { files: Pattern },
        private readonly options: FindOptions & { limit: number },
        private readonly standpoint: Standpoint,
        private readonly paths: ShownPaths
    ) {
        this.best = new BestResults(options.limit, finding => finding.path);
    }

    /** Adds the files that need not be in any list: those that the text spells out, and the visited ones. */
    addKnownFiles(): void {
        const { from, visited = [] } = this.options;
        for (const typed of this.query.paths.map(each => each.replace(/^~(?=\/)/, homedir()))) {
            const starts = [...(from && typed.startsWith('.') ? [path.dirname(from)] : []), ...this.paths.folders];
            const spelled = path.isAbsolute(typed) ? [path.normalize(typed)] : starts.map(start => path.join(start, typed));
            // A name without a folder, as in `core.c:12`, may as well mean a nearer file of that name.
            for (const file of spelled.filter(each => statOfFile(each)).map(each => this.paths.fileAt(each))) {
                const name = path.posix.basename(file.shownPath);
                const quality = /[\\/]/.test(typed) ? SPELLED_OUT : EXACT;
                this.add(file, name, { quality, matched: { name: [[0, name.length]], scope: [], path: [] } });
            }
        }
        visited.forEach(file => this.match(this.paths.fileAt(file)));
    }

    scan(folder: string, { names, paths, roles }: FileList): void {
        const { terms, isQualified } = this.query.files;
        const typedLetters = terms.reduce((sum, { codes }) => sum + codes.length, 0);
        const root = this.paths.rootOf(folder);
        const start = path.join(folder, path.sep);
        names.scan(terms, isQualified, name => {
            const inTree = paths[name.index];
            const isElsewhere = ({ lowerCase }: Term, index: number): boolean =>
                (name.terms & (1 << index)) === 0 && !(root + inTree).toLowerCase().includes(lowerCase);
            if (!this.query.isPasted && terms.some(isElsewhere)) {
                return;
            }
            const file = start + (path.sep === '/' ? inTree : inTree.replaceAll('/', path.sep));
            const stem = stemOf(inTree.slice(-name.length));
            // The role of a file takes long to work out and only lowers its score, so it is left out of this estimate.
            const points =
                POINTS_OF_FILE + this.standpoint.pointsOfFile({ path: file, shownPath: root + inTree, role: 'source' });
            const quality = this.query.isPasted ? Infinity : name.bestQuality(typedLetters, stem.length);
            if (points + quality > this.best.threshold) {
                this.match({
                    path: file,
                    shownPath: root + inTree,
                    role: roles.of({ path: inTree, lines: 0, isGenerated: false })
                });
            }
        });
    }

    /** Says so if a pasted path leads to no file, and the results only have its name. */
    get remarks(): string[] {
        const { isPasted, files } = this.query;
        const [first] = this.best.all;
        const isElsewhere = first && first.score < (SPELLED_OUT + EXACT) / 2 && !`/${first.shownPath}`.endsWith(`/${files.text}`);
        return isPasted && isElsewhere && /^(?:\w:)?\/.*\//.test(files.text)
            ? ['No file has this path. These have a similar one.']
            : [];
    }

    private match(file: RankedFile): void {
        const at = file.shownPath.lastIndexOf('/') + 1;
        const [folder, name] = [file.shownPath.slice(0, at), file.shownPath.slice(at)];
        const match = this.matchPasted(folder, name) ?? matchPattern(this.query.files, { name, path: folder, isFile: true });
        if (match) {
            this.add(file, name, match);
        }
    }

    /** A path from a build on another machine starts differently, so only its end is compared. */
    private matchPasted(folder: string, name: string): Match | undefined {
        const typed = this.query.isPasted ? this.query.files.text.toLowerCase().split('/').reverse() : [];
        const own = `${folder}${name}`.toLowerCase().split('/').reverse();
        const shared = own.findIndex((step, index) => step !== typed[index]);
        const steps = shared < 0 ? own : own.slice(0, shared);
        if (steps.length === 0 || typed.length === 1) {
            return undefined;
        }
        const inFolder = steps.join('/').length - name.length;
        return {
            quality: Math.min(EXACT + PER_SHARED_FOLDER * (steps.length - 2), SPELLED_OUT - 3 * PER_SHARED_FOLDER),
            matched: {
                name: [[0, name.length]],
                scope: [],
                path: inFolder > 0 ? [[folder.length - inFolder, folder.length]] : []
            }
        };
    }

    private add(file: RankedFile, name: string, { quality, matched }: Match): void {
        const kind = candidateLanguages(name).length > 0 ? POINTS_OF_FILE : POINTS_OF_OTHER_FILE;
        const score = quality + kind + this.standpoint.pointsOfFile(file);
        this.best.add({ path: file.path, shownPath: file.shownPath, position: this.query.position, matched, score, name });
    }
}
