import { SourceText, Span } from '../../model/source-text';
import { Parameter, Tag } from '../../model/tag';
import { endOfLine } from '../../reading/characters';
import { matchAt, skip, spansIn, trimmed } from '../../scanning/matching';
import { Sections } from '../../scanning/sections';
import { Token, TokenKind } from '../../scanning/token-tree';
import { lexTex } from './tex-lexer';

/** The commands of headings, by level. Plain TeX has no such commands, and the short names are those that its users tend to define. */
const HEADINGS = [
    'part addpart',
    'chapter addchap',
    'section addsec',
    'subsection subsec',
    'subsubsection subsubsec',
    'paragraph',
    'subparagraph'
];
const LEVELS = new Map(HEADINGS.flatMap((names, level) => names.split(' ').map(name => [name, level] as const)));
const INCLUDE =
    /^(?:input|include|subfile|usepackage|documentclass|bibliography|addbibresource|(?:RequirePackage|LoadClass)(?:WithOptions)?)$/;
const PRIMITIVE_DEFINER = /^(?:[egx]?def|cs_(?:new|set|gset)(?:_protected)?(?:_nopar)?:Np[nx])$/;
const COMMAND_DEFINER =
    /^(?:(?:new|renew|provide)(?:command|robustcmd)|Declare(?:RobustCommand|MathOperator)|(?:New|Renew|Provide|Declare)(?:Expandable)?DocumentCommand)$/;
const ENVIRONMENT_DEFINER = /^(?:(?:re)?newenvironment|newtheorem|(?:New|Renew|Provide|Declare)DocumentEnvironment)$/;
const REGISTER_DEFINER = /^new(?:count|counter|dimen|length|skip|toks|box|savebox|if)$/;
/** What may stand between a command and its argument: a star, and comments, but no blank line. */
const GAP = /[ \t]*(?:\*[ \t]*)?(?:(?:%.*)?\n[ \t]*)?(?:%.*\n[ \t]*){0,9}/y;
const FILE_NAME = /[ \t]+([^\s\\{}%#]+)/y;
/** An optional argument, or the parameter text of a `\def`, with more tokens than this is unclosed. */
const MAX_ARGUMENT_TOKENS = 40;

export function scanTex(source: SourceText): Tag[] {
    return new TexScanner(source).scan();
}

class TexScanner {
    private readonly sections: Sections;

    constructor(private readonly source: SourceText) {
        this.sections = new Sections(source);
    }

    scan(): Tag[] {
        let readUpTo = 0;
        for (let token = lexTex(this.source).first; token; token = token.following) {
            if (token.kind === TokenKind.Word && token.start >= readUpTo) {
                readUpTo = this.read(token) ?? token.end;
            }
        }
        return this.sections.finish();
    }

    /** Returns the end of what it has read, since a command in a title or in a macro's body is no part of the outline. */
    private read(command: Token): number | undefined {
        const name = command.text.slice(1);
        const level = LEVELS.get(name);
        if (level !== undefined) {
            const title = this.argumentAfter(command);
            if (title?.isGroup) {
                this.sections.addHeading(level, command.start, this.contentOf(title), name);
                return this.endOf(title);
            }
        } else if (INCLUDE.test(name)) {
            return this.readInclude(command);
        } else if (PRIMITIVE_DEFINER.test(name)) {
            return this.readPrimitiveDefinition(command);
        } else if (name === 'let') {
            return this.readAlias(command);
        } else if (COMMAND_DEFINER.test(name) || ENVIRONMENT_DEFINER.test(name) || REGISTER_DEFINER.test(name)) {
            return this.readDefinition(command, name);
        }
        return undefined;
    }

    private readInclude(command: Token): number | undefined {
        const { text } = this.source;
        const argument = this.argumentAfter(command);
        const bare = command.text === '\\input' ? matchAt(FILE_NAME, text, command.end) : undefined;
        const names = argument?.isGroup
            ? this.contentOf(argument)
            : bare && { start: command.end, end: command.end + bare[0].length };
        if (!names) {
            return undefined;
        }
        const end = argument?.isGroup ? this.endOf(argument) : names.end;
        for (const name of spansIn(text, names, /%.*|[^\s,%][^,%\n]*/g).filter(({ start }) => text[start] !== '%')) {
            this.sections.add(this.source.tag('include', { start: command.start, end }, trimmed(text, name)));
        }
        return end;
    }

    private readPrimitiveDefinition(command: Token): number | undefined {
        const name = this.adjacent(command);
        if (name?.kind !== TokenKind.Word) {
            return undefined;
        }
        const body = this.seek(name, token => token.isGroup || this.source.lineAt(token.start) > this.source.lineAt(name.start));
        if (!body?.isGroup) {
            return this.define(command, name, name);
        }
        // `\expandafter\def\csname …\endcsname` makes up its name when it runs.
        if (name.text === '\\csname') {
            return this.endOf(body);
        }
        return this.define(command, name, body, undefined, this.source.text.slice(name.end, body.start).match(/#\d/g)?.length);
    }

    private readAlias(command: Token): number | undefined {
        const alias = this.adjacent(command);
        if (alias?.kind !== TokenKind.Word || alias.text === '\\csname') {
            return undefined;
        }
        const meaning = alias.next;
        const hasMeaning = meaning?.kind === TokenKind.Word && meaning.start === skip(/ ?=? ?/y, this.source.text, alias.end);
        return this.define(command, alias, hasMeaning ? meaning : alias, 'alias');
    }

    private readDefinition(command: Token, definer: string): number | undefined {
        const name = this.argumentAfter(command);
        if (!name || name.kind === TokenKind.Operator) {
            return undefined;
        }
        if (REGISTER_DEFINER.test(definer)) {
            return this.define(command, name, name, 'register');
        }
        const isEnvironment = ENVIRONMENT_DEFINER.test(definer);
        const hasSpecification = definer.includes('Document');
        let last = name;
        for (
            let bodies = 1 + Number(isEnvironment && definer !== 'newtheorem') + Number(hasSpecification);
            bodies > 0;
            bodies--
        ) {
            const body = this.argumentAfter(last);
            last = body?.isGroup ? body : last;
        }
        const count = matchAt(/[ \t]*\[(\d)\]/y, this.source.text, name.end)?.[1];
        return this.define(command, name, last, isEnvironment ? 'environment' : undefined, Number(count ?? 0));
    }

    private define(command: Token, name: Token, last: Token, specifier?: string, parameterCount = 0): number {
        const span = name.isGroup ? this.contentOf(name) : trimmed(this.source.text, name);
        const end = this.endOf(last);
        const parameters = Array.from({ length: Math.min(parameterCount, 9) }, (_, index): Parameter => ({
            name: `#${index + 1}`
        }));
        if (span.start < span.end) {
            const details = { specifier, parameters: parameterCount > 0 ? parameters : undefined };
            this.sections.add(
                this.source.tag(specifier === 'register' ? 'variable' : 'macro', { start: command.start, end }, span, details)
            );
        }
        return end;
    }

    private adjacent(token: Token): Token | undefined {
        const next = token.next;
        return next?.start === skip(GAP, this.source.text, token.end) ? next : undefined;
    }

    /** Skips optional arguments. */
    private argumentAfter(token: Token): Token | undefined {
        let argument = this.adjacent(token);
        for (let skipped = 0; argument?.text === '[' && skipped < 3; skipped++) {
            const closer = this.seek(argument, ({ text }) => text === ']');
            argument = closer && this.adjacent(closer);
        }
        return argument;
    }

    private seek(after: Token, isWanted: (token: Token) => boolean): Token | undefined {
        let token = after.next;
        for (let count = 0; token && count < MAX_ARGUMENT_TOKENS; count++, token = token.next) {
            if (isWanted(token)) {
                return token;
            }
        }
        return undefined;
    }

    /** A half-typed group ends with its line. */
    private endOf({ kind, start, end }: Token): number {
        return kind === TokenKind.UnclosedGroup ? endOfLine(this.source.text, start) : end;
    }

    private contentOf(group: Token): Span {
        const end = group.kind === TokenKind.Group ? group.end - 1 : this.endOf(group);
        const start = skip(/%.*\n/y, this.source.text, group.start + 1);
        return trimmed(this.source.text, { start: Math.min(start, end), end });
    }
}
