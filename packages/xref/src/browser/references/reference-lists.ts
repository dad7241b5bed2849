import { EngineService, ResultLists, ResultSearch, SourceRoots, uriOf } from '@ecb/core/lib/browser';
import type { ArgumentsOf, Question } from '@ecb/engine';
import { SymbolAtPlace, UNUSED_CAVEATS } from '@ecb/index/lib/model/answers';
import { Place } from '@ecb/index/lib/model/definition';
import { inject, injectable } from '@theia/core/shared/inversify';
import { referencesCaveat } from '../../common/references/symbol-wording';

/** Fills the results list with references, with the preview of a rename, or with unused definitions. */
@injectable()
export class ReferenceLists {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(ResultLists) protected readonly results!: ResultLists;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;

    /** Lists the references of the symbol at a place. It returns false if there is none, as in a comment. */
    async ofSymbolAt(place: Place): Promise<boolean> {
        const symbol = await this.engine.ask('symbolAt', [place]);
        if (symbol) {
            const { name } = symbol;
            const tooltip = `List every use of the name ${name}, whatever it means there`;
            this.list('referencesAt', [place], {
                title: `References to ${name}`,
                origin: uriOf(place.path),
                listsUses: true,
                caveat: referencesCaveat(symbol),
                alternative: { label: 'List by name', tooltip, run: () => this.ofName(name, place) }
            });
        }
        return symbol !== undefined;
    }

    ofName(name: string, from?: Place): void {
        this.list('referencesTo', [name], { title: `References to ${name} by name`, origin: from && uriOf(from.path) });
    }

    ofRename(place: Place, { name }: SymbolAtPlace, newName: string, caveat: string | undefined): void {
        const title = `Rename ${name} to ${newName}`;
        this.list('referencesAt', [place, { isForRename: true }], {
            title,
            origin: uriOf(place.path),
            listsUses: true,
            newName,
            caveat
        });
    }

    ofUnused(fileOrFolder: string): void {
        const title = `Unused definitions in ${this.roots.shortName(uriOf(fileOrFolder))}`;
        this.list('unusedIn', [fileOrFolder], { title, caveat: UNUSED_CAVEATS });
    }

    protected list<Name extends Question>(question: Name, args: ArgumentsOf<Name>, look: Omit<ResultSearch, 'run'>): void {
        void this.results.show({
            ...look,
            run: async (add, token) =>
                (await this.engine.stream(question, args, add, token)).map(gap => gap.message).join(' ') || undefined
        });
    }
}
