import { Damage, damageOf } from './damage';
import { TreeLanguage } from './languages/language';
import { Repair, repairsFor } from './repairs';
import { SourceText } from './source-text';
import { comparePositions, Position, Tag } from './tag';
import { TagReader } from './tag-reader';
import { Parse, TreeParser } from './tree-parser';

/** Each try parses again, so a larger text gets fewer. They are counted, not timed, because tags must depend on the text alone. */
const MAX_TRIES = 60;
const MIN_TRIES = 6;
const CHARACTERS_FOR_ALL_TRIES = 6_000_000;
/** Nobody types in a larger file, and the parser's own recovery must do. */
const MAX_REPAIRED_SIZE = 2_000_000;

interface Version extends Parse {
    source: SourceText;
    damage: Damage;
}

/** The tags of a text with syntax errors: of the text with its half-typed lines mended or left out, if that loses nothing. */
export function recoveredTags(broken: Parse, original: SourceText, parser: TreeParser, language: TreeLanguage): Tag[] {
    const tagsOf = ({ tree }: Parse): Tag[] => new TagReader(language.rules).tagsIn(tree.rootNode);
    let tags = tagsOf(broken);
    if (broken.text.length > MAX_REPAIRED_SIZE) {
        return tags;
    }
    let tries = Math.min(MAX_TRIES, Math.max(MIN_TRIES, CHARACTERS_FOR_ALL_TRIES / broken.text.length));
    let current = versionOf({ ...broken, tree: broken.tree.copy() });
    const tried = new Set<string>();

    /** Makes the first repair that mends all, or else the best of those that are tried. */
    const improve = (): boolean => {
        let best: { version: Version; tags: Tag[] } | undefined;
        let patience = Infinity;
        for (const repair of repairsFor(current.damage.suspects, current.source, language)) {
            const key = `${current.source.lineAt(repair.start)} ${repair.text}`;
            if (tries <= 0 || patience-- <= 0 || best?.version.damage.extent === 0) {
                break;
            }
            if (tried.has(key)) {
                continue;
            }
            tries--;
            const version = versionOf(parser.parse(repaired(current.text, repair), current));
            const mends = version.damage.extent < (best?.version ?? current).damage.extent;
            const found = mends ? withinText(tagsOf(version), original) : undefined;
            if (found && keepsDefinitions(tags, found, current.source.range(repair.start, repair.end))) {
                best?.version.tree.delete();
                best = { version, tags: found };
                patience = Math.min(patience, PATIENCE);
            } else {
                version.tree.delete();
                if (version.damage.extent >= current.damage.extent) {
                    tried.add(key);
                }
            }
        }
        if (best) {
            current.tree.delete();
            ({ version: current, tags } = best);
        }
        return best !== undefined;
    };
    try {
        while (current.damage.extent > 0 && improve()) {
            // Each round mends one fault.
        }
        return tags;
    } finally {
        current.tree.delete();
    }
}

/** How many more repairs are tried after one that helps but does not mend all. */
const PATIENCE = 6;

function versionOf(parse: Parse): Version {
    const source = new SourceText(parse.text);
    return { ...parse, source, damage: damageOf(parse.tree.rootNode, source) };
}

function repaired(text: string, { start, end, text: replacement }: Repair): string {
    return text.slice(0, start) + replacement + text.slice(end);
}

/** Code that a grammar does not know is an error too. Leaving it out must not cost more definitions than it brings back. */
function keepsDefinitions(before: Tag[], after: Tag[], changed: { start: Position; end: Position }): boolean {
    const definitions = (tags: Tag[]): Tag[] =>
        tags.flatMap(tag => [...(tag.kind === 'variable' ? [] : [tag]), ...definitions(tag.children ?? [])]);
    const nameOf = ({ selectionRange: { start } }: Tag): string => `${start.line} ${start.character}`;
    const [old, now] = [definitions(before), definitions(after)];
    const isChanged = ({ selectionRange: { start } }: Tag): boolean =>
        comparePositions(changed.start, start) <= 0 && comparePositions(start, changed.end) < 0;
    const known = new Set(old.filter(tag => !isChanged(tag)).map(nameOf));
    const lost = old.filter(isChanged).length;
    // One that starts in the changed lines may have swallowed what follows, which is now in its own place.
    const freed = old.some(tag => isChanged(tag) && tag.range.end.line > changed.end.line) ? 1 : 0;
    return lost <= now.filter(tag => !known.has(nameOf(tag))).length + freed;
}

/** A completion makes a line longer than it is in the text. */
function withinText(tags: Tag[], source: SourceText): Tag[] {
    const lengthOf = ({ line }: Position): number => source.endOfLine(line) - source.startOfLine(line);
    return tags.flatMap(tag => {
        tag.range.end.character = Math.min(tag.range.end.character, lengthOf(tag.range.end));
        const children = tag.children && withinText(tag.children, source);
        if (tag.selectionRange.end.character > lengthOf(tag.selectionRange.end)) {
            return children ?? [];
        }
        return children ? { ...tag, children } : tag;
    });
}
