import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { Lookup } from '../../resolve/lookup';
import { isStaticField } from '../../resolve/names/counterparts';
import { Link } from '../../store/entry';
import { SoughtSymbol } from './sought-symbol';

const MAX_TYPE_NAMES = 50;
/** Matches the end of the text before the braces that initialize a member, or an element of it. */
const DESIGNATOR = /\.(\w+)(?:\[[^\]]*\])?\s*=[\s{]*(?:\[[^\]]*\]\s*=\s*)?$/;
/** Matches the start of a macro's call up to an argument that may name a member, as in `container_of(p, struct page, `. */
const BEFORE_MEMBER_ARGUMENT = /(?:_of|entry\w*|offsetof\w*|field|member)\s*\([^;{}]*,\s*$/i;

/**
 * Rules out most places that cannot use a field of a C struct, from the text alone. A kernel has `->flags` in ten thousand files, and
 * parsing them all would take a minute. A place can only use the field if its function names the struct, or if its receiver is a
 * member, variable or function that the index knows to have the struct's type, or a macro.
 */
export class MemberSieve {
    /** The sieve for a symbol. There is none unless the symbol is a field of a named struct in a language with flat names. */
    static async of(lookup: Lookup, { meaning }: SoughtSymbol): Promise<MemberSieve | undefined> {
        const { unit, tag } = meaning ?? {};
        // A macro, a type or an enumerator may stand in a struct too, but it is used without a receiver.
        const isField =
            unit?.conventions.hasFlatNames && tag && unit.definitionOf(tag).reach === 'member' && !isStaticField(unit, tag);
        const owner = isField ? unit.parentsOf(tag).at(-1) : undefined;
        if (!owner || owner.name === '_' || !lookup.isComplete) {
            return undefined;
        }
        const [types, holders] = [new Set<string>(), new Set<string>()];
        (owner.kind === 'type' ? types : holders).add(owner.name);
        for (const type of types) {
            for (const { name, kind } of await lookup.catalog.entries(Link.Typed, type)) {
                (kind === 'type' ? types : holders).add(name);
            }
        }
        const typeName = new RegExp(`(?<![\\w$])(?:${[...types].map(escapeRegexp).join('|')})(?![\\w$])`);
        return types.size <= MAX_TYPE_NAMES ? new MemberSieve(lookup, typeName, holders) : undefined;
    }

    private readonly macros = new Map<string, boolean>();

    private constructor(
        private readonly lookup: Lookup,
        private readonly typeName: RegExp,
        private readonly holders: ReadonlySet<string>
    ) {}

    /** A regexp that matches every file in which `among` could keep a place, and few others. Ripgrep then need not name the others. */
    patternFor(name: string): string {
        return `(?:->|\\.|(?:_of|entry\\w*|offsetof\\w*|(?i:field|member))\\s*\\([^;{}]*,)\\s*${escapeRegexp(name)}\\b`;
    }

    /** Those of the offsets of the field's name in a text that may be uses of it. */
    async among(text: string, offsets: readonly number[]): Promise<number[]> {
        const kept: number[] = [];
        for (const offset of offsets) {
            const before = text.slice(Math.max(0, offset - 120), offset);
            const sign = before.trimEnd().slice(-2);
            const isMember = sign === '->' || sign.endsWith('.');
            if (!isMember && !(sign.endsWith(',') && BEFORE_MEMBER_ARGUMENT.test(before))) {
                continue;
            }
            // A brace at the start of a line ends the function or initializer before this one.
            const start = text.lastIndexOf('\n}', offset) + 1;
            const isMentioned = (from = start): boolean => this.typeName.test(text.slice(from, offset));
            const receiver = isMember ? receiverBefore(text, offset) : undefined;
            let mayBeUse: boolean;
            if (!receiver) {
                const isInHolder = (): boolean => {
                    let opener = offset;
                    for (
                        let depth = 0;
                        opener > start && depth >= 0;
                        depth += Number(text[opener] === '}') - Number(text[opener] === '{')
                    ) {
                        opener--;
                    }
                    return this.holders.has(DESIGNATOR.exec(text.slice(Math.max(0, opener - 80), opener))?.[1] ?? '');
                };
                mayBeUse = isMentioned() || isInMacro(text, offset) || isInHolder();
            } else if (receiver.isMember || receiver.isCalled) {
                mayBeUse = this.holders.has(receiver.name) || (receiver.isCalled && (await this.isMacro(receiver.name)));
            } else {
                const isLocal = isDeclaredBetween(text, receiver.name, start, offset);
                mayBeUse =
                    isMentioned() ||
                    isInMacro(text, offset) ||
                    (!isLocal && (this.holders.has(receiver.name) || (await this.isMacro(receiver.name)) || isMentioned(0)));
            }
            kept.push(...(mayBeUse ? [offset] : []));
        }
        return kept;
    }

    private async isMacro(name: string): Promise<boolean> {
        if (!this.macros.has(name)) {
            this.macros.set(
                name,
                (await this.lookup.catalog.entries(Link.Name, name)).some(({ kind }) => kind === 'macro')
            );
        }
        return this.macros.get(name)!;
    }
}

/** The last name of the receiver before a member. There is none for a designator, and for anything unusual. */
function receiverBefore(text: string, offset: number): { name: string; isMember: boolean; isCalled: boolean } | undefined {
    let end = offset;
    const skipBlanks = (): void => {
        while (text.charCodeAt(end - 1) <= 32) {
            end--;
        }
    };
    skipBlanks();
    end -= text[end - 1] === '.' ? 1 : 2;
    let isCalled = false;
    for (skipBlanks(); text[end - 1] === ']' || text[end - 1] === ')';) {
        isCalled = text[end - 1] === ')';
        const limit = Math.max(0, end - 300);
        let depth = 0;
        do {
            end--;
            depth += text[end] === ')' || text[end] === ']' ? 1 : text[end] === '(' || text[end] === '[' ? -1 : 0;
        } while (depth > 0 && end > limit);
    }
    let start = end;
    while (/\w/.test(text.charAt(start - 1))) {
        start--;
    }
    const isMember = /(?:\.|->)\s*$/.test(text.slice(Math.max(0, start - 20), start));
    return start < end ? { name: text.slice(start, end), isMember, isCalled } : undefined;
}

function isInMacro(text: string, offset: number): boolean {
    const start = text.lastIndexOf('\n', offset) + 1;
    return /\\\r?\n$/.test(text.slice(Math.max(0, start - 3), start)) || /^\s*#/.test(text.slice(start, start + 20));
}

function isDeclaredBetween(text: string, name: string, start: number, end: number): boolean {
    for (let at = text.indexOf(name, start); at >= 0 && at < end; at = text.indexOf(name, at + 1)) {
        if (/[,;=)[ ]/.test(text[at + name.length]) && /(?:\*|\w[ \t]+)$/.test(text.slice(at - 4, at))) {
            return true;
        }
    }
    return false;
}
