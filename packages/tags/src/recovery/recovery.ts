import { TreeLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { comparePositions, Position, Range, Tag } from '../model/tag';
import { Parse, TreeParser } from '../reading/tree-parser';
import { tagsOfTree } from '../reading/tree-tags';
import { lineRoles } from './blocks';
import { Damage, damageOf, disorderOf, suspectSwallowers } from './damage';
import { Repair, repairsFor } from './repairs';

// Each try parses the text again, so a text that is larger or more broken gets fewer tries. They are counted and not timed,
// because tags must depend on the text alone.
const MAX_TRIES = 60;
const MIN_TRIES_BY_SIZE = 6;
const CHARACTERS_FOR_ALL_TRIES = 6_000_000;
const DAMAGE_FOR_ALL_TRIES = 100_000;
/** How many more repairs are tried after one that helps but does not mend everything. */
const PATIENCE = 10;
/** A broken tree may take some statements for definitions, so a good repair may lose this share of the tags. */
const MAX_SHARE_OF_FALSE_DEFINITIONS = 0.2;
/** A larger file is not repaired, since nobody types in one. The parser's own recovery must do. */
const MAX_REPAIRED_SIZE = 2_000_000;

interface Version extends Parse {
    /** The text with the repairs so far, before any mask. */
    source: SourceText;
    damage: Damage;
}

interface Mended {
    version: Version;
    tags: Tag[];
    /** The damage that is left. The disorder of the tags settles ties. */
    fault: number;
}

/**
 * The tags of a text with syntax errors. They are read from a copy whose half-typed lines are mended or left out, unless that
 * loses definitions.
 */
export function recoveredTags(broken: Parse, original: SourceText, parser: TreeParser, language: TreeLanguage): Tag[] {
    const tags = tagsOfTree(broken, language);
    return broken.text.length > MAX_REPAIRED_SIZE ? tags : new RepairSearch(broken, tags, original, parser, language).run();
}

class RepairSearch {
    private current: Version;
    private triesLeft: number;
    /** The repairs that did not help, and would not help after another fault is mended either. */
    private readonly useless = new Set<string>();

    constructor(
        broken: Parse,
        private tags: Tag[],
        private readonly original: SourceText,
        private readonly parser: TreeParser,
        private readonly language: TreeLanguage
    ) {
        this.current = versionOf({ ...broken, tree: broken.tree.copy() }, original);
        const bySize = Math.max(MIN_TRIES_BY_SIZE, CHARACTERS_FOR_ALL_TRIES / broken.text.length);
        this.triesLeft = Math.floor(Math.min(MAX_TRIES, bySize, DAMAGE_FOR_ALL_TRIES / this.current.damage.extent));
    }

    run(): Tag[] {
        try {
            for (let best = this.bestRepair(); best; best = this.bestRepair()) {
                this.current.tree.delete();
                this.current = best.version;
                this.tags = best.tags;
            }
            return this.tags;
        } finally {
            this.current.tree.delete();
        }
    }

    private repairs(): Repair[] {
        const { current, language } = this;
        if (this.triesLeft <= 0 || current.damage.extent === 0) {
            return [];
        }
        suspectSwallowers(this.tags, this.original, current.damage);
        return repairsFor(
            current.damage.suspects,
            current.source,
            language,
            lineRoles(current, current.source, language.comments)
        );
    }

    /** The first repair that mends everything, or else the best of those that are tried. */
    private bestRepair(): Mended | undefined {
        const { current } = this;
        let best: Mended | undefined;
        let patience = Infinity;
        for (const repair of this.repairs()) {
            const changed = current.source.range(repair.start, repair.end);
            const key = `${changed.start.line} ${changed.end.character} ${repair.text}`;
            if (this.useless.has(key)) {
                continue;
            }
            const text = repaired(current.source.text, repair);
            const version = versionOf(this.parser.parse(this.language.mask?.(text) ?? text, current), new SourceText(text));
            const { extent } = version.damage;
            const helps = extent < current.damage.extent && extent <= (best?.fault ?? Infinity);
            const tags = helps && asInText(tagsOfTree(version, this.language), this.original);
            const fault = tags ? extent + 1 - 1 / (1 + disorderOf(tags, this.original)) : Infinity;
            if (tags && fault < (best?.fault ?? Infinity) && keepsDefinitions(this.tags, tags, changed)) {
                best?.version.tree.delete();
                best = { version, tags, fault };
                patience = Math.min(patience, PATIENCE);
            } else {
                version.tree.delete();
            }
            if (extent >= current.damage.extent) {
                this.useless.add(key);
            }
            if (--this.triesLeft === 0 || patience-- === 0 || best?.fault === 0) {
                break;
            }
        }
        return best;
    }
}

function versionOf(parse: Parse, source: SourceText): Version {
    return { ...parse, source, damage: damageOf(parse.tree.rootNode, source) };
}

function repaired(text: string, { start, end, text: replacement }: Repair): string {
    return text.slice(0, start) + replacement + text.slice(end);
}

/**
 * Whether a repair keeps enough definitions. Valid code that a grammar does not know is an error too, and leaving it out must not
 * cost more definitions than it brings back.
 */
function keepsDefinitions(before: Tag[], after: Tag[], changed: Range): boolean {
    const definitions = (tags: Tag[]): Tag[] =>
        tags.flatMap(tag => [...(tag.kind === 'variable' ? [] : [tag]), ...definitions(tag.children ?? [])]);
    const nameOf = ({ selectionRange: { start } }: Tag): string => `${start.line} ${start.character}`;
    const [old, now] = [definitions(before), definitions(after)];
    const isChanged = ({ selectionRange: { start } }: Tag): boolean =>
        comparePositions(changed.start, start) <= 0 && comparePositions(start, changed.end) < 0;
    const known = new Set(old.filter(tag => !isChanged(tag)).map(nameOf));
    const lost = old.filter(isChanged).length;
    // A tag that starts in the changed lines may have swallowed the following definitions, which are now in their own place.
    const freed = old.some(tag => isChanged(tag) && tag.range.end.line > changed.end.line) ? 1 : 0;
    // A repair that turns the rest of the text into a comment or a string leaves no error either.
    const keepsMost = now.length >= (old.length - lost) * (1 - MAX_SHARE_OF_FALSE_DEFINITIONS) - 1;
    return keepsMost && lost <= now.filter(tag => !known.has(nameOf(tag))).length + freed;
}

/** Fits tags to the real text. A completion makes a line longer than it really is, and may even supply a name. */
function asInText(tags: Tag[], source: SourceText): Tag[] {
    const offsetOf = ({ line, character }: Position): number =>
        Math.min(source.startOfLine(line) + character, source.endOfLine(line));
    return tags.flatMap(tag => {
        const { range, selectionRange } = tag;
        const children = tag.children && asInText(tag.children, source);
        if (source.text.slice(offsetOf(selectionRange.start), offsetOf(selectionRange.end)).replace(/\s+/g, ' ') !== tag.name) {
            return children ?? [];
        }
        range.end = source.positionAt(offsetOf(range.end));
        return children ? { ...tag, children } : tag;
    });
}
