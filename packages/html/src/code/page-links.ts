import { Candidate } from '@ecb/index';
import { Meaning, Meanings } from '@ecb/index/lib/resolve/meaning';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { escapeAttribute, lineAnchor } from '../markup';
import { digestOf } from '../output/manifest';
import { Page } from '../pages/page';
import { keyOfPosition, SiteDefinition, siteDefinitionOf, usesAnchor } from '../tree/site-file';
import { Choice, ChoiceRecord } from '../work/records';
import { Site } from '../work/site';
import { isCertain, linkFor, mayBeOutside } from './certainty';
import { CodeLink } from './code-html';
import { FileUses, Target } from './file-uses';
import { apart, Mention } from './read-code';
import { signatureOfName } from './signatures';

/**
 * If a name has more meanings than this, its list ends with a link to all definitions of the name, and it does not count as a use
 * of each.
 */
const MAX_CHOICES = 12;

/** Where the names with the same meanings link to, and which definitions they count as a use of. */
interface Destination extends Omit<CodeLink, 'start' | 'end'> {
    targets: Target[];
}

/** Makes the links of one source page, and notes each use and each list of choices for the pages that come later. */
export class PageLinks {
    private readonly destinations = new Map<Meanings, Destination | undefined>();
    private readonly uses: FileUses;
    private readonly usesUrl: string;

    constructor(
        private readonly site: Site,
        private readonly page: Page,
        private readonly file: number,
        private readonly unit: SourceUnit
    ) {
        this.uses = new FileUses(site, file, unit);
        this.usesUrl = page.urlOf(site.map.usesOf(file));
    }

    of(mentions: readonly Mention[]): CodeLink[] {
        const { unit, file } = this;
        const definitions = new Map<number, SiteDefinition>();
        for (const definition of this.site.index.definitionsIn(file).values()) {
            definitions.set(unit.offsetAt(definition), definition);
        }
        const links: CodeLink[] = [];
        for (const mention of mentions) {
            const { start, end, meanings } = mention;
            if (meanings.items.length === 0) {
                continue;
            }
            const first = meanings.items[0];
            const here = definitions.get(start);
            const isItself = first.candidate.path === unit.path && !first.files && unit.offsetAt(first.candidate) === start;
            if (isItself && !here && first.candidate.specifier === 'attribute') {
                definitions.set(
                    start,
                    this.noteDefinition(siteDefinitionOf(first.candidate, end - start, signatureOfName(first.candidate)))
                );
            }
            const destination = !isItself && (!here || here.prototype || first.files) ? this.destinationOf(mention) : undefined;
            if (destination) {
                definitions.delete(start);
                const { attributes, isPossible, targets } = destination;
                links.push({ start, end, attributes, isPossible });
                targets.forEach(target => this.uses.add(target, mention, { isDeclaration: here?.prototype, isPossible }));
            }
        }
        this.uses.handOver();
        const own = [...definitions].map(([start, definition]) => this.linkToUses(start, definition));
        return apart(own.concat(links));
    }

    private linkToUses(start: number, definition: SiteDefinition): CodeLink {
        if (definition.prototype) {
            this.noteDefinition(definition);
        }
        // The file may have changed since it was surveyed.
        const end = Math.min(start + definition.length, this.unit.source.endOfLine(definition.line));
        const title = escapeAttribute(`Uses of ${definition.signature}`);
        return {
            start,
            end,
            attributes: Buffer.from(`href="${this.usesUrl}#${usesAnchor(definition)}" title="${title}" data-definition`)
        };
    }

    private destinationOf({ meanings, start, end, isByName }: Mention): Destination | undefined {
        if (!this.destinations.has(meanings)) {
            const { index } = this.site;
            const { items } = meanings;
            // If the definition that is meant has no page, there is no link, because a link to the next best would be wrong.
            const remaining = (meanings.isClear ? items.slice(0, 1) : items).filter(
                ({ candidate }) => index.idOf(candidate.path) !== undefined
            );
            const name = items[0].files ? this.unit.source.text.slice(start, end) : items[0].candidate.name;
            // A doubtful name leads to a list even if that has one row. The links by name that an option asks for need no such step.
            const isOne = remaining.length === 1 && (isCertain(meanings) || isByName);
            this.destinations.set(
                meanings,
                isOne
                    ? this.toDefinition(remaining[0], meanings)
                    : remaining.length > 0
                      ? this.toChoices(name, remaining, meanings)
                      : undefined
            );
        }
        return this.destinations.get(meanings);
    }

    private toDefinition(meaning: Meaning, all: Meanings): Destination {
        const [file, line, , signature] = this.choiceOf(meaning);
        const url = file === this.file && line !== null ? '' : this.page.urlOf(this.site.map.pageOf(file));
        return { ...linkFor(all, url + (line === null ? '' : lineAnchor(line)), signature), targets: this.targetsOf([meaning]) };
    }

    private toChoices(name: string, meanings: Meaning[], all: Meanings): Destination {
        const choices = meanings.slice(0, MAX_CHOICES).map(meaning => this.choiceOf(meaning));
        const list = { choices, isCut: meanings.length > MAX_CHOICES, mayBeOutside: mayBeOutside(all) };
        const record: ChoiceRecord = { name, id: `c${digestOf(JSON.stringify(list)).slice(0, 10)}`, ...list };
        this.site.noteChoices(record);
        const others = meanings.length - 1;
        const rest = others === 0 ? '' : others === 1 ? ', or another' : `, or one of ${list.isCut ? 'many' : others} more`;
        const url = this.page.urlOf(this.site.map.choicesOf(name));
        const isAsLikely = ({ reason, prototype }: Candidate): boolean =>
            reason === meanings[0].candidate.reason && prototype === meanings[0].candidate.prototype;
        const likeliest = meanings.filter(({ candidate }) => isAsLikely(candidate));
        return {
            ...linkFor(all, `${url}#${record.id}`, choices[0][3] + rest),
            targets: likeliest.length > MAX_CHOICES ? [] : this.targetsOf(likeliest)
        };
    }

    private choiceOf({ candidate, files }: Meaning): Choice {
        const { index, map } = this.site;
        const file = index.idOf(candidate.path) as number;
        if (files) {
            return [file, null, 'include', map.files[file].path];
        }
        const isLocal = candidate.specifier === 'local' || candidate.specifier === 'parameter';
        const known = isLocal ? undefined : index.definitionsIn(file).get(keyOfPosition(candidate));
        return [file, candidate.line, candidate.kind, known?.signature ?? signatureOfName(candidate), candidate.scope ?? ''];
    }

    private targetsOf(meanings: Meaning[]): Target[] {
        return meanings
            .filter(({ files, local }) => !files && (!local || local.role === 'attribute'))
            .map(({ candidate }) => this.uses.targetAt(this.site.index.idOf(candidate.path) as number, candidate));
    }

    private noteDefinition(definition: SiteDefinition): SiteDefinition {
        this.site.noteDefinition({ target: this.file, definition });
        return definition;
    }
}
