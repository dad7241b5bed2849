import type { Parser } from 'web-tree-sitter';
import { SourceText, Span } from '../../model/source-text';
import { Parameter, Tag } from '../../model/tag';
import { oneLine } from '../../reading/syntax';
import { Dialect } from './dialect';
import { skipExpression } from './groups';
import { Lexer } from './lexer';
import { PartReader } from './part-reader';
import { isGroupPart, isMacroPart, isWordPart, Part, PartKind, shapeOf } from './parts';
import { Preprocessor } from './preprocessor';
import { Reading, readShape, Role } from './shapes';
import { Token } from './tokens';

/** What comes after a declarator. */
export const enum Ending {
    Semicolon,
    /** A value, as in `= 1`, or `= 0` after a pure virtual function. */
    Value,
    /** A body, or `= default`. */
    Body,
    /** The declaration breaks off. */
    Nothing
}

const PLAIN_NAME = /^\s*(?!__)\w*[a-z]\w*\s*$/;

/** Turns the parts of one declarator into its tag. */
export class DeclaratorTagger {
    private readonly parameterLexer: Lexer;
    private readonly parameterReader: PartReader;

    constructor(
        private readonly source: SourceText,
        private readonly parser: Parser,
        private readonly dialect: Dialect,
        private readonly namesOnly: boolean
    ) {
        this.parameterLexer = new Lexer(source.text, dialect.keywords, new Preprocessor(source, false), false);
        this.parameterReader = new PartReader(this.parameterLexer, dialect);
    }

    read(parts: Part[], ending: Ending): Reading | undefined {
        const reading = readShape(this.parser, shapeOf(parts), ending === Ending.Body ? Role.Definition : Role.Declaration);
        return reading ?? (ending === Ending.Body ? guessFunction(parts) : undefined);
    }

    /** Makes the tag. `end` is the end of the whole declaration. */
    tag(parts: Part[], reading: Reading, ending: Ending, end: number, isMember: boolean): Tag | undefined {
        const { first, type, name, parameters } = reading;
        const named = parts[name as number];
        const definition = { start: parts[first].start, end };
        const list = parameters === undefined ? undefined : parts[parameters];
        const hasBody = ending === Ending.Body;
        // In `METHOD(Query)(int id) = 0;`, the macro gives the type as well as the name.
        const isMadeMember = isMember && this.source.text[named.end - 1] === ')';
        if (!hasBody && list && type === undefined && named.kind !== PartKind.Typeless && !isMadeMember) {
            const declares = reading.isStatic || ending === Ending.Value || (isMember && !this.dialect.hasClasses);
            return declares && ending !== Ending.Nothing ? this.variableOfMacro(definition, named, list) : undefined;
        }
        const isMacroCall = isMacroPart(named.kind) && list && list.kind !== PartKind.Parameters;
        const isUnsure =
            isMacroCall &&
            (list.kind === PartKind.Arguments || (named.kind === PartKind.Capitals && isMacroPart(parts[type ?? 0].kind)));
        if (
            !hasBody &&
            (reading.isFriend ||
                isUnsure ||
                (ending === Ending.Nothing && (!list || isMacroCall || named.kind === PartKind.Capitals)))
        ) {
            return undefined;
        }
        const result = reading.result === undefined ? undefined : parts[reading.result];
        const typeText = result && list ? this.textOf(result) : this.typeText(parts, reading);
        const span = named.name ?? named;
        if (reading.isTypedef && !hasBody) {
            const details = { specifier: 'typedef', parameters: list && this.parametersIn(list, false), type: typeText };
            return this.source.tag('type', definition, span, details);
        }
        // In `Point origin(0, 0);`, the parentheses hold a value.
        if (!list || (list.kind === PartKind.Arguments && !hasBody && type !== undefined)) {
            const prototype = reading.isExtern && ending !== Ending.Value;
            return this.source.tag('variable', definition, span, { owner: named.owner, prototype, type: typeText });
        }
        return this.source.tag('function', definition, span, {
            specifier: named.kind === PartKind.Typeless ? specifierOf(this.textOf(span)) : undefined,
            owner: named.owner,
            prototype: ending === Ending.Semicolon || ending === Ending.Value,
            parameters: this.parametersIn(
                list,
                hasBody && (!this.dialect.hasClasses || (type === undefined && isMacroPart(named.kind)))
            ),
            type: typeText
        });
    }

    /** In `static DEFINE_LOCK(name);` or `static PER_CPU(int, name);`, the one plain word among the arguments is the variable. */
    private variableOfMacro(definition: Span, macro: Part, list: Part): Tag | undefined {
        const items = isMacroPart(macro.kind) ? this.itemsIn(list) : [];
        const names = items.filter(([part, more]) => part?.kind === PartKind.Word && !more && PLAIN_NAME.test(this.textOf(part)));
        return names.length === 1
            ? this.source.tag('variable', definition, names[0][0], { type: this.textOf(macro) })
            : undefined;
    }

    /** A lone word is an unnamed parameter's type, except in an old-style definition or a macro's arguments. */
    private parametersIn(list: Part, loneWordIsName: boolean): Parameter[] | undefined {
        if (this.namesOnly) {
            return undefined;
        }
        const parameters: Parameter[] = [];
        for (const parts of this.itemsIn(list)) {
            const isLoneName = loneWordIsName && parts.length === 1 && isWordPart(parts[0].kind);
            const reading = isLoneName ? undefined : readShape(this.parser, shapeOf(parts), Role.Parameter);
            if (reading) {
                const name = reading.name === undefined ? '' : this.textOf(parts[reading.name]);
                const list = reading.parameters === undefined ? '' : this.textOf(parts[reading.parameters]);
                parameters.push({ name, type: this.typeText(parts, reading) + list });
            } else if (parts.length > 0) {
                parameters.push({ name: this.textOf({ start: parts[0].start, end: parts[parts.length - 1].end }) });
            }
        }
        return parameters.length === 1 && parameters[0].type === 'void' ? [] : parameters;
    }

    private itemsIn({ start, end }: Span): Part[][] {
        const lexer = this.parameterLexer;
        const items: Part[][] = [];
        lexer.begin(start + 1, end, start + 1);
        do {
            items.push(this.parameterReader.read([], -1));
            skipExpression(lexer, -1, this.dialect.hasAngles);
        } while (lexer.accept(Token.Comma));
        return items;
    }

    private typeText(parts: Part[], { shown }: Reading): string {
        let text = '';
        let afterWord = false;
        for (const index of shown) {
            const part = parts[index];
            const { kind } = part;
            const piece = part.text ?? this.source.text.slice(part.start, part.end);
            const clings = isGroupPart(kind) || kind === PartKind.Array || kind === PartKind.Close || piece === '...';
            text += afterWord && !clings ? ` ${piece}` : piece;
            afterWord = !'*&^('.includes(kind);
        }
        return tidy(text);
    }

    private textOf({ start, end }: Span): string {
        return tidy(this.source.text.slice(start, end));
    }
}

function tidy(text: string): string {
    return /[\t\n/]| {2}/.test(text) || text.length > 100 ? oneLine(text.replace(/\/\*[^]*?(\*\/|$)|\/\/.*/g, ' ')) : text;
}

function specifierOf(typelessName: string): string | undefined {
    return typelessName.startsWith('~') ? 'destructor' : /^operator\b/.test(typelessName) ? undefined : 'constructor';
}

/**
 * Guesses a reading where the grammar accepts none but a body follows. A name with parameters is then still a function, unless it
 * stands in a statement.
 */
function guessFunction(parts: Part[]): Reading | undefined {
    const isName = (kind: PartKind): boolean => isWordPart(kind) || kind === PartKind.Operator || kind === PartKind.Typeless;
    const name = parts.findIndex(
        ({ kind }, index) => index > 0 && isName(kind) && parts[index + 1]?.kind === PartKind.Parameters
    );
    return name < 0 || parts[0].kind === PartKind.Foreign
        ? undefined
        : { first: 0, name, parameters: name + 1, declarator: name, shown: [] };
}
