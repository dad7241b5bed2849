import { comparePositions, SourceError, SourceText, Tag } from '@ecb/tags';
import { TimeLimitError, withinSeconds } from '@ecb/workers';
import { closeOpenEnds } from './open-ends';
import { parameterList } from './parameter-list';
import { checkedPatterns, TagPattern } from './tag-pattern';

/** The time limit for all patterns together. */
export const MAX_PATTERN_SECONDS = 2;

interface LevelledTag {
    tag: Tag;
    level: number;
}

/** The tags that the user's regexps find. This may take seconds, so it must run in a worker. */
export function patternTags(fileName: string, source: SourceText, setting: unknown, seconds = MAX_PATTERN_SECONDS): Tag[] {
    const patterns = checkedPatterns(setting).filter(
        ({ extensions }) => extensions?.some(extension => fileName.toLowerCase().endsWith(extension.toLowerCase())) ?? true
    );
    const found = new Map<string, LevelledTag>();
    let current: TagPattern | undefined;
    const search = (): void => {
        for (current of patterns) {
            for (const match of source.text.matchAll(compile(current))) {
                const tag = matchTag(match, current, source);
                const place = JSON.stringify(tag?.selectionRange.start);
                // If two patterns find the same name, the first wins.
                if (tag && !found.has(place)) {
                    found.set(place, { tag, level: current.level ?? 1 });
                }
            }
        }
    };
    try {
        withinSeconds(seconds, search);
    } catch (error) {
        const { message } = error as Error;
        const fault = error instanceof TimeLimitError ? message : `is not valid (${message.replace(/^.*: /s, '').toLowerCase()})`;
        throw new SourceError(`the regexp /${current?.regexp}/ in ecb.fallback.patterns ${fault}`);
    }
    const tags = nest([...found.values()]);
    closeOpenEnds(tags, () => true, source);
    return tags;
}

function compile({ regexp, ignoreCase }: TagPattern): RegExp {
    return new RegExp(regexp, ignoreCase ? 'dgimu' : 'dgmu');
}

function matchTag(match: RegExpExecArray, { kind = 'function', specifier }: TagPattern, source: SourceText): Tag | undefined {
    const { groups = {}, indices } = match;
    const span = 'name' in groups ? indices?.groups?.name : indices?.[match.length > 1 ? 1 : 0];
    const name = span && trimmed(source, ...span);
    if (!name || name.start >= name.end) {
        return undefined;
    }
    // The match is trimmed, because a pattern that starts with `^\s*` also takes the blank lines above a definition.
    const whole = trimmed(source, Math.min(match.index, name.start), Math.max(match.index + match[0].length, name.end));
    return source.tag(kind, whole, name, {
        specifier,
        parameters: groups.parameters === undefined ? undefined : parameterList(groups.parameters),
        type: groups.type?.replace(/\s+/g, ' ').trim()
    });
}

function trimmed({ text }: SourceText, start: number, end: number): { start: number; end: number } {
    const part = text.slice(start, end);
    return { start: end - part.trimStart().length, end: start + part.trimEnd().length };
}

function nest(found: LevelledTag[]): Tag[] {
    const top: Tag[] = [];
    const open: LevelledTag[] = [];
    for (const item of found.sort((left, right) => comparePositions(left.tag.range.start, right.tag.range.start))) {
        open.length = open.findLastIndex(({ level }) => level < item.level) + 1;
        const parent = open.at(-1)?.tag;
        (parent ? (parent.children ??= []) : top).push(item.tag);
        open.push(item);
    }
    return top;
}
