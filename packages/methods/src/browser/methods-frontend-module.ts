import { bindTreeWindow, EcbCommandContribution, StoredValueMerge, TagLooks, TagPredicate, TagRows } from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { METHODS_PREFERENCES } from '../common/methods-preferences';
import { AutoExpand } from './auto-expand';
import { BUILT_IN_PREDICATES } from './built-in-predicates';
import { CrossFileCommands } from './cross-file-commands';
import { DefinitionLooks } from './definition-looks';
import { FileFilters } from './file-filters';
import { FilterCommands } from './filter-commands';
import { FilterTests } from './filter-tests';
import { InheritedRows } from './inherited-rows';
import { LentTagRows } from './lent-tag-rows';
import { MethodsCommands } from './methods-commands';
import { GO_TO_METHODS, MethodsMenus } from './methods-menus';
import { MethodsSource } from './methods-source';
import { METHODS, MethodsSubject } from './methods-subject';
import { SubjectRows } from './subject-rows';
import { TagCommands } from './tag-commands';
import { TagJumps } from './tag-jumps';
import { TagSymbols } from './tag-symbols';
import '../../src/browser/style/tag-icons.css';

export default new ContainerModule(bind => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.methods.filters', depth: 2, itemKey: 0 });
    bind(PreferenceContribution).toConstantValue({ schema: METHODS_PREFERENCES });
    for (const service of [MethodsSubject, SubjectRows, AutoExpand, FileFilters, FilterTests, InheritedRows, TagJumps]) {
        bind<unknown>(service).toSelf().inSingletonScope();
    }
    bind(FrontendApplicationContribution).toService(FileFilters);
    bind(FrontendApplicationContribution).to(TagSymbols).inSingletonScope();
    bind(TagLooks).to(DefinitionLooks).inSingletonScope();
    bind(TagRows).to(LentTagRows).inSingletonScope();
    BUILT_IN_PREDICATES.forEach(predicate => bind(TagPredicate).toConstantValue(predicate));

    for (const commands of [TagCommands, MethodsCommands, CrossFileCommands, FilterCommands]) {
        bind(EcbCommandContribution).to(commands).inSingletonScope();
    }
    bind(MenuContribution).to(MethodsMenus).inSingletonScope();
    bindTreeWindow(bind, { id: METHODS, name: 'Methods', goToCommand: GO_TO_METHODS, letter: 'm' }, MethodsSource);
});
