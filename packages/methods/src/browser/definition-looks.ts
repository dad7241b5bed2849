import { Settings, TagFacts, TagLook, TagLooks } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { definitionLook } from '../common/definition-look';
import { readRowOptions, RowOptions } from '../common/row-options';

/** Gives other windows the look of a definition. It is apart from `LentTagRows`, whose jumps depend on services that need these looks. */
@injectable()
export class DefinitionLooks implements TagLooks {
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;

    readonly onDidChange: Event<void> = listener => this.settings.onDidChangeGroups(['methods'], listener);

    /** The options of each language are cached, because reading them takes longer than making a row. */
    protected readonly options = new Map<string, RowOptions>();

    @postConstruct()
    protected init(): void {
        this.onDidChange(() => this.options.clear());
    }

    lookOf(definition: TagFacts): TagLook {
        const { language = '' } = definition;
        const options = remembered(this.options, language, () => readRowOptions(name => this.settings.get(name, language)));
        return definitionLook(definition, options);
    }
}
