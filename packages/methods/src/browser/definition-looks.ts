import { Settings, TagFacts, TagLook, TagLooks } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { definitionLook } from '../common/definition-look';
import { readRowOptions, RowOptions } from '../common/row-options';

@injectable()
export class DefinitionLooks implements TagLooks {
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<unknown> = this.onDidChangeEmitter.event;

    /** By language. Reading them takes longer than making a row. */
    protected readonly options = new Map<string, RowOptions>();

    @postConstruct()
    protected init(): void {
        this.settings.onDidChangeGroups(['methods'], () => {
            this.options.clear();
            this.onDidChangeEmitter.fire();
        });
    }

    lookOf(definition: TagFacts): TagLook {
        const { language = '' } = definition;
        const options = this.options.get(language) ?? readRowOptions(name => this.settings.get(name, language));
        this.options.set(language, options);
        return definitionLook(definition, options);
    }
}
