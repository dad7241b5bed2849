import { CodeRole, decoratedBelow, Decoration, Row, Span } from '@ecb/core/lib/common/tree/row';
import type { ParameterStyle } from '@ecb/tags/lib/languages/language';
import { Tag } from '@ecb/tags/lib/model/tag';
import { Entry, GROUP, isTraitImpl } from './entries';
import { RowOptions } from './row-options';
import { TagClass } from './tag-class';
import { protectionIcon, tagIcon } from './tag-icon';
import { Label, nameRole, tagLabel } from './tag-label';

const MAX_DESCRIPTION_LENGTH = 1000;

export interface MethodRow extends Row {
    tagClass: TagClass;
    /** The entry that the row shows. The rows of buckets and parents have none. */
    entry?: Entry;
    /** In the row of a parent, this is the type that inherits from it. */
    heir?: Tag;
    children: MethodRow[];
}

export interface Look {
    options: RowOptions;
    written: ParameterStyle;
    decorationOf?: (tag: Tag) => Decoration | undefined;
}

/** The decoration that a row takes over from the rows below it, so that it is seen even while they are collapsed. */
export function decorationBelow(rows: readonly MethodRow[]): Decoration | undefined {
    for (const { decoration } of rows) {
        if (decoration) {
            return decoratedBelow(decoration);
        }
    }
    return undefined;
}

/** The row of a tag. Few rows of a large file are ever drawn, so a row works out its look only when asked. */
export class TagRow implements MethodRow {
    dimmed = false;
    startsExpanded = false;
    protected madeLabel: Label | undefined;

    constructor(
        readonly entry: Entry,
        readonly tagClass: TagClass,
        readonly children: MethodRow[],
        protected readonly look: Look
    ) {}

    get key(): string {
        return this.entry.key;
    }

    /** The commands in the row's menu act on this tag. */
    get tag(): Tag {
        return this.entry.tag;
    }

    get name(): string {
        return this.isNamedAfterTrait ? this.tag.parents![0] : this.tag.name;
    }

    get nameRole(): CodeRole | undefined {
        return this.look.options.colours ? nameRole(this.tag) : undefined;
    }

    get before(): Span[] {
        return this.coloured(this.label.before);
    }

    get after(): Span[] {
        return this.coloured(this.label.after);
    }

    get note(): string | undefined {
        return this.tag.owner && !this.look.options.groupMembers ? `in ${this.tag.owner}` : undefined;
    }

    get description(): string | undefined {
        const { doc } = this.tag;
        return doc && doc.length > MAX_DESCRIPTION_LENGTH ? `${doc.slice(0, MAX_DESCRIPTION_LENGTH)}…` : doc;
    }

    get icon(): string | undefined {
        return this.look.options.icons ? tagIcon(this.tag) : undefined;
    }

    get overlay(): string | undefined {
        return protectionIcon(this.entry.protection);
    }

    get decoration(): Decoration | undefined {
        return this.look.decorationOf?.(this.tag) ?? decorationBelow(this.children);
    }

    get states(): string[] {
        const { specifier, kind, prototype } = this.tag;
        return [specifier ?? kind, prototype && 'prototype', this.entry.protection, this.decoration?.state].filter(
            state => typeof state === 'string'
        );
    }

    get context(): string {
        return this.tag.specifier === GROUP ? 'group' : 'tag';
    }

    get ignoresLevels(): boolean {
        return this.look.options.levelIgnores.includes(this.tagClass);
    }

    get expandable(): boolean {
        return this.children.length > 0;
    }

    /** Under its type, `impl Display for Shape` need not repeat the type. */
    protected get isNamedAfterTrait(): boolean {
        return this.look.options.groupMembers && isTraitImpl(this.tag);
    }

    protected get label(): Label {
        this.madeLabel ??= this.isNamedAfterTrait
            ? { before: [{ text: 'impl ', role: 'keyword' }], after: [] }
            : tagLabel({ ...this.tag, protection: this.entry.protection }, this.look.options.labelStyle, this.look.written);
        return this.madeLabel;
    }

    protected coloured(spans: Span[]): Span[] {
        return this.look.options.colours ? spans : spans.map(({ text }) => ({ text }));
    }
}
